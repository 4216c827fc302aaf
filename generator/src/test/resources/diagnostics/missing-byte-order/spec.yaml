format: 1
chip: Case
registers:
  A: {address: 0, width: 16}
# ^ error[missing-byte-order]: A has 16 bits, but no byte order is given
