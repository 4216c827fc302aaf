format: 1
chip: Battery
bus: {byte-order: little, checksum: {polynomial: 0x07, covers: smbus}, i2c: {addresses: 0x0B}}
registers:
  NAME:
    address: 0x20
    access: ro
    width: 72
    counted: true
    fields: {LENGTH: {bits: 7:0}, TEXT: {bits: 71:8}}
