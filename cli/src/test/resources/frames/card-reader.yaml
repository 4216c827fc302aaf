# A model-labelled part of the MFRC522's register map, from NXP's datasheet.
format: 1
chip: CardReader
bus:
  spi:
    read: [0b1, address 5:0, 0b0, data, repeat]
    write: [0b0, address 5:0, 0b0, data]
registers:
  DATA: {address: 0x09, fifo: true}
  LEVEL: {address: 0x0A, access: ro}
  VERSION: {address: 0x37, access: ro}
