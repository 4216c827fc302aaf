format: 1
chip: Case
registers:
  A: {address: 3F}
#              ^ error[bad-number]: `3F` is not a whole number
