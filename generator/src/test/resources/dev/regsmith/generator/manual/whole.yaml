# A made-up chip that has everything which the manual must show.
format: 1
chip: Whole
summary: A chip with a little of everything.
description: |
  The first paragraph.

  The second paragraph.
bus:
  byte-order: big
  page-selector: BANK.PAGE
  power-up: 1.5 ms
  i2c: {addresses: 0x20, max-clock: 3.4 MHz}
  spi: {mode: 3, read-bit: 7, dummy-bytes: 1}
parameters:
  R_SENSE: {unit: Ω, min: 0.01 Ω}
  V_REF: {unit: V}
equations:
  I_FULL:
    formula: V_REF / R_SENSE
    unit: mA
    examples: [{V_REF: 0.2 V, R_SENSE: 0.5 Ω, gives: 400 mA}]
  ROOT: {formula: sqrt(V_REF / (1 V)) + 1}
  MIXED:
    formula: "if(V_REF >= 1 V and not V_REF == 2 V, abs(-V_REF - 1 V), max(V_REF, 0.5 V) - (V_REF - 1 V))"
    unit: V
  BALANCE: {formula: "`LANE[1].GAIN.LEVEL` - `LANE[4].GAIN.LEVEL`", unit: dB}
registers:
  BANK: {address: 0x7F, fields: {PAGE: {bits: 1:0, default: 0}, SETUP: {bits: 7}}}
  TEMPERATURE:
    address: 0x00
    page: 0
    width: 16
    fields:
      T: {bits: 15:4, signed: true, formula: code * 0.0625 °C, unit: °C}
      SPEED: {bits: 2:0, default: 001, enum: {000..010: SLOW, 011: FAST}}
  LIMIT:
    address: 0x00
    page: 1
    fields:
      AMPS: {bits: 6:0, range: 1..100, enum: {0: OFF}, formula: code / 100 * I_FULL, unit: mA}
  LEVEL: {address: 0x01, when: SETUP == 0}
  DIVIDER: {address: 0x01, overlays: LEVEL, when: SETUP == 1}
  STATUS: {address: 0x02, access: ro}
  ORDER: {address: 0x02, access: wo, overlays: STATUS}
  DATA: {address: 0x03, fifo: true}
  OUT: {address: 0x04, access: wo, fifo: true, width: 16}
  EVENTS:
    address: 0x05
    fields:
      RESTART_EVERYTHING_NOW: {bits: 7, resets: true, settle: 1 ms}
      TIMEOUT: {bits: 6, fault: latched, on-write: one-clears}
      PINS: {bits: 3:0, on-write: one-toggles}
  COUNTER: {address: 0x06, width: 64}
  KEY:
    address: 0x07
    width: 128
    byte-order: little
    fields:
      SECRET: {bits: 127:40}
      OFFSET: {bits: 39:0, signed: true, default: -5}
  CURVE:
    address: 0x08
    fields:
      STEP: {bits: 3:0, default: 2, formula: "if(code < 8, code * 1 mV, (code - 6) * 10 mV)", unit: mV}
  COUNT_LOW: {address: 0x09, access: ro}
  COUNT_HIGH: {address: 0x0A, access: ro}
  ENABLE: {address: 0x0B, fields: {ON: {bits: 3:0, default: 0}}}
composites:
  COUNT: {parts: [COUNT_HIGH, COUNT_LOW], read-order: [COUNT_LOW, COUNT_HIGH], signed: true}
flags:
  LANE_ENABLE: {index: 1..4, parts: [ENABLE.ON]}
blocks:
  LANE:
    index: [1, 2, 4]
    address: [0x10, 0x20, 0x48]
    registers:
      GAIN: {offset: 1, fields: {LEVEL: {bits: 5:0, default: 0, formula: code * 0.5 dB, unit: dB}}}
commands:
  SLEEP: {code: 0xB9}
  MEASURE:
    code: 0x2C06
    code-width: 16
    arguments: {fields: {INPUT: {bits: 2:0, default: 0, enum: {000: LEFT, 001: RIGHT}}}}
    result: {width: 16, fields: {RSSI: {bits: 11:0, signed: true, formula: code * 0.5 dB, unit: dB}}}
