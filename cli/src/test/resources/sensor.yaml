format: 1
chip: Sensor
bus: {byte-order: little, addressing: byte, auto-increment: true, spi: {read-bit: 7}}
registers:
  CONTROL: {address: 0x20, reset: 0x07, fields: {RATE: {bits: 7:4}, AXES: {bits: 3:0}}}
  OFFSET: {address: 0x21, width: 16}
