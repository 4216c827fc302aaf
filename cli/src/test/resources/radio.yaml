format: 1
chip: Radio
bus: {page-selector: BANK.PAGE, byte-order: big, i2c: {addresses: 0x40}}
registers:
  BANK: {address: 0x7F, reset: 0, fields: {PAGE: {bits: 1:0}, SETUP: {bits: 7}}}
  GAIN: {address: 0x00, page: 0, reset: 0x11, fields: {LOW: {bits: 3:0}, HIGH: {bits: 7:4}}}
  TRIM: {address: 0x00, page: 1, reset: 0x22}
  LEVEL: {address: 0x01, when: SETUP == 0}
  DIVIDER: {address: 0x01, overlays: LEVEL, when: SETUP == 1}
  ORDER: {address: 0x02, access: wo}
  DATA: {address: 0x03, fifo: true}
  LIMIT:
    address: 0x04
    width: 16
    fields:
      T: {bits: 15:4, signed: true, default: 0, formula: code * 0.0625 °C, unit: °C}
      RESERVED: {bits: 3:0, access: ro}
  COUNT_HIGH: {address: 0x05, access: ro}
  COUNT_LOW: {address: 0x06, access: ro}
  KEY: {address: 0x07, width: 80}
  TIMER: {address: 0x08, fields: {DELAY: {bits: 7:0, formula: code * 1 h, unit: h}}}
composites:
  COUNT: {parts: [COUNT_HIGH, COUNT_LOW], read-order: [COUNT_LOW, COUNT_HIGH]}
