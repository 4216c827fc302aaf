format: 1
chip: Case
extends: base.yaml
registers:
  A:
    fields:
      MODE: {enum: {00: MIXED, 01: PWM}}
#                   ^ note: the codes are listed here
