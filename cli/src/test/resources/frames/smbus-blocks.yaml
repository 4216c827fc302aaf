format: 1
chip: Blocks
bus: {byte-order: little, i2c: {addresses: 0x69}}
registers:
  BLOCK:
    address: 0
    width: 264
    counted: true
    fields: {COUNT: {bits: 7:0, volatile: true}, BYTES: {bits: 263:8, volatile: true}}
