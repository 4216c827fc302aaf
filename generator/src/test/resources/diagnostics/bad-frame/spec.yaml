format: 1
chip: Case
bus:
  i2c:
    read: [address, data]
    write: [adress, data]
#           ^ error[bad-frame]: `adress` is not a part of a frame
    device-select: [chip 6:4, address 9:8]
#                  ^ error[bad-frame]: `device-select` must give the 7 bits of the I²C address as `chip` and `address` parts
  spi:
    read: [0b1, address, data]
#         ^ error[bad-frame]: the parts of this frame come to 9 bits, but whole bytes go on the wire
    chain: {no-op: 0}
#                  ^ error[bad-frame]: `0` does not say how many bits it has
registers:
  A: {address: 1}
