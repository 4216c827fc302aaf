format: 1
chip: Fan
bus: {i2c: {addresses: 0x2C}}
registers:
  SPEED:
    address: 0x01
    fields:
      TARGET: {bits: 7:0, default: 0x20}
