format: 1
chip: Case
registers:
  A:
    address: 0
    fields:
      X: {bits: 1:0, enum: {0: A, 4: B}}
#                                 ^ error[code-too-wide]: the code 4 does not fit the 2 bits of X
