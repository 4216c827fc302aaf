# The 2048 bytes of a 24AA16, each as a register.
format: 1
chip: Eeprom
bus: {auto-increment: true, i2c: {addresses: 0x50, device-select: [chip 6:3, address 10:8]}}
blocks:
  CELL: {index: 0..2047, address: 0, stride: 1, registers: {BYTE: {offset: 0}}}
