format: 1
chip: Case
bus:
  spi: {read-bit: 7}
registers:
  A: {address: 0x80}
#              ^ error[address-too-wide]: A reaches 0x80, but an address can use only the bits 0x7F
