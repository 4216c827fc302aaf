format: 1
chip: Case
registers:
  A:
    address: 0
    fields:
      X: {bits: 0, defualt: 1}
#                  ^ error[unknown-key]: `defualt` is not a key of this field
      Y: {bits: 1, summary: Fast, or slow}
#                                 ^ error[unknown-key]: `or slow` is not a key of this field
