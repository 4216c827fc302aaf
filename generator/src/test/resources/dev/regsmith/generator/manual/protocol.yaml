# No real chip: it has every key that concerns protocols, encodings and procedures.
format: 1
chip: Protocol
kind: Test rig
sources: [The first source, The second source]
bus:
  byte-order: big
  auto-increment: AI == 1
  switch: OPEN
  i2c: {addresses: 0x40, command-prefix: [0x70, 0x80]}
parameters:
  OSC: {unit: MHz, default: 25 MHz}
tables:
  SHARE: [0.5, 0.25, 2]
equations:
  PART: {formula: "SHARE[floor(OSC / 1 MHz) mod 3]"}
  POWER: {formula: V * 2 A, unit: mW, summary: What the load takes.}
  STEPS: {formula: floor(OSC / 3 MHz) + round(OSC / 2 MHz)}
registers:
  MODE:
    address: 0
    fields:
      OS: {bits: 7, default: 1, trigger: 1}
      AI: {bits: 5, default: 0, write-last: true}
      FS: {bits: 3:2, unit: g, enum: {0: 2 g, 1: 4 g}, commit: MINUTES}
      PGA: {bits: 1:0, default: 0, enum: {0: 2.048 V, 1: 1.024 V, 2: 512 mV}}
  KEY: {address: 1, access: wo, fields: {OP: {bits: 7:0, resets: SOFT, enum: {0xB0: FLUSH, 0xB6: SOFT}}}}
  MINUTES: {address: 2, fields: {MINUTE: {bits: 6:0, encoding: bcd, range: 0..59, default: 30}}}
  CELL: {address: 3, width: 16, erase: 0, settle: 5 ms, fields: {I: {bits: 15:0, encoding: linear11, unit: mA}}}
  SAMPLE: {address: 4, width: 16, access: ro, simulated: 0x1234, fields: {V: {bits: 15:0, signed: true, formula: code * PGA / 32768, unit: mV}}}
  CAL: {address: 5, constant: true, fields: {GAIN: {bits: 7:0, simulated: 7}}}
  STATUS:
    address: 6
    fields:
      OVP: {bits: 0, access: ro, fault: latched, on-read: clear, recovery: {stays-off: chip, when: AI == 1, restart: AI, reads-to-clear: 2}}
  DELAY: {address: 7, fields: {T: {bits: 7:0, encoding: bcd, formula: code * 2 ms, unit: ms}}}
  DATA: {address: 0x40, access: wo, fifo: true}
  PORT: {address: none, access: wo, setting: true, reset: 0xFF, also-writes: [DELAY]}
flags:
  OPEN: {index: 0..7, parts: [PORT]}
commands:
  SPEED: {code: 0x48, fields: {PACE: {bits: 1:0, default: 2, enum: {1: SLOW, 2: FAST}}}, arguments: {fields: {LEVEL: {bits: 7:0, default: 4, formula: code * 0.5 V, unit: V}}}}
  SHOT: {code: 0x2400, code-width: 16, takes: 16 ms, typically: 12 ms, result: {width: 16, fields: {P: {bits: 15:0, formula: code * 1 hPa, unit: hPa}}}}
  WAKE: {code: 0x50, unacknowledged: true, resets: true}
procedures:
  MEASURE:
    summary: Converts once.
    arguments:
      RANGE: {like: PGA, default: 1.024 V}
      N: {range: 31..254}
      M: {range: 31..254}
      HOW: SPEED.PACE
      FRAME: {like: DATA, length: 4}
      CURRENT: {unit: mA, min: 2 mA, max: 9 mA}
    steps:
      - ensure: {AI: true}
      - set: {PGA: RANGE, DATA: FRAME, I: CURRENT, OS: 1}
      - {send: SPEED, with: {PACE: HOW}}
      - wait: (N - M / 10) * 1 ms
      - {until: OS == 1, timeout: 200 ms, every: 5 ms}
      - {require: RANGE != MV_512, summary: That range is too small.}
      - {call: SET_MINUTE, with: {TO: 7}}
    gives: {VOLTAGE: SAMPLE.V, YEAR: 2000 + MINUTE, POWER: POWER, PRESSURE: SHOT.P}
  SET_MINUTE:
    arguments: {TO: MINUTE}
    steps: [{set: {MINUTE: TO}}]
advice:
  MODEST: {expect: POWER < OSC * 1 W / 25 MHz, summary: The load is too heavy.}
limits:
  FEW_STEPS: {expect: STEPS < 30, summary: There are too many steps.}
