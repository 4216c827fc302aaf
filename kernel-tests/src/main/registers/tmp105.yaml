# Model-labelled, and checked against QEMU's model of the chip alone. The addresses are left open
# because the test has more of these chips on one bus than the address pin could tell apart.
format: 1
chip: TMP105
summary: Temperature sensor with a thermostat.

bus:
  register-width: 16
  byte-order: big

registers:
  TEMPERATURE:
    address: 0x00
    access: ro
    fields:
      T: &celsius {bits: 15:4, signed: true, formula: code * 0.0625 °C, unit: °C}
  CONFIGURATION:
    address: 0x01
    width: 8
    reset: 0x00
    fields:
      OS: {bits: 7, self-clearing: true, summary: Starts one conversion during shutdown.}
      RESOLUTION: {bits: 6:5, enum: {00: BITS_9, 01: BITS_10, 10: BITS_11, 11: BITS_12}}
      FAULT_QUEUE: {bits: 4:3, enum: {00: ONE, 01: TWO, 10: FOUR, 11: SIX}}
      POL: {bits: 2, summary: Makes the alert pin active high.}
      TM: {bits: 1, summary: Makes the thermostat interrupt instead of compare.}
      SD: {bits: 0, summary: Shuts the sensor down.}
  LOW_LIMIT:
    address: 0x02
    reset: 0x4B00
    fields:
      T_LOW: *celsius
      RESERVED: {bits: 3:0, access: ro}
  HIGH_LIMIT:
    address: 0x03
    reset: 0x5000
    fields:
      T_HIGH: *celsius
      RESERVED: {bits: 3:0, access: ro}
