format: 1
chip: Case
registers:
  A:
    address: 0
    fields:
      X: {bits: 99}
#               ^ error[bits-outside-register]: X reaches bit 99, but A has 8 bits
