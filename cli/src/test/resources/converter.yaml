format: 1
chip: Converter
bus: {byte-order: big, spi: {mode: 0}}
commands:
  SAMPLE:
    code: 0x8000
    code-width: 16
    duplex: true
    fields: {GAIN: {bits: 9:8, range: 1..2}}
    result: {width: 16, fields: {LEVEL: {bits: 9:0}}}
  SERIAL: {code: 0x10, result: {width: 32}}
  VERSION: {code: 0x11, result: {width: 32}}
  SLEEP: {code: 0x20}
  MEASURE: {code: 0x30, code-width: 32, takes: 1 ms, result: {width: 24}}
