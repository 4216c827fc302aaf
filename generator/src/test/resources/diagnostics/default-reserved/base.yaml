format: 1
chip: Base
registers:
  A:
    address: 0
    fields:
      MODE: {bits: 1:0, default: 10, enum: {00: MIXED, 01: PWM, 10: ANALOG}}
#                                ^ error[default-reserved]: the default of MODE is 2, which is a reserved code
