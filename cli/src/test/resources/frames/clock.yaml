# The sixteen addresses of a PCF8563, without their fields.
format: 1
chip: Clock
bus: {auto-increment: true, wrap: 0x00..0x0F, i2c: {addresses: 0x51}}
blocks:
  CELL: {index: 0..15, address: 0, stride: 1, registers: {BYTE: {offset: 0, fields: {V: {bits: 7:0, volatile: true}}}}}
