format: 1
chip: Case
registers:
  A:
    address: 0
    fields:
      X: {bits: 3:0, default: 010}
#                             ^ error[ambiguous-number]: `010` can be read in more than one way
