format: 1
chip: Case
extends: base.yaml
registers:
  A:
    fields:
      X: {default: 0x7}
#                  ^ error[default-too-wide]: the default of X needs 3 bits, but 1:0 holds 2
