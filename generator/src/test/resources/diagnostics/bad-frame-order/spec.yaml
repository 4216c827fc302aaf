format: 1
chip: Case
bus:
  i2c:
    read: [address, data, 0x00]
#         ^ error[bad-frame]: `0x00` is in the wrong place
  spi:
    read: [0x03, address, data]
    read-bit: 7
#             ^ error[conflicting-keys]: `read-bit` is short for a part of a frame, but the frames are written out
registers:
  A: {address: 1}
