# A model-labelled part of the MCP23S17's register map, from Microchip's datasheet.
format: 1
chip: Expander
bus:
  spi:
    read: [0b0100, chip 2:0, 0b1, address, data]
    write: [0b0100, chip 2:0, 0b0, address, data]
registers:
  OLAT_A: {address: 0x14, reset: 0}
