format: 1
chip: Case
bus:
  i2c: {addresses: 0xA0}
#                  ^ error[bad-bus-address]: the bus address 0xA0 does not fit 7 bits
registers: {}
