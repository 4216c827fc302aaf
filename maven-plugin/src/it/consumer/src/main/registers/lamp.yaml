format: 1
chip: Lamp
bus: {i2c: {addresses: 0x40}}
registers:
  LEVEL:
    address: 0x05
    fields:
      DUTY: {bits: 7:0, default: 0x10}
  SPARE:
    address: 0x06
    fields:
      TRIM: {bits: 7:0}
