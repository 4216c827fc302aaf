format: 1
chip: Case
# The MPQ3367A's datasheet prints eight digits for a 6-bit ID.
registers:
  DEV_ID:
    address: 3
    fields:
      ID: {bits: 5:0, default: 01100111}
#                              ^ error[default-too-wide]: the default of ID needs 7 bits, but 5:0 holds 6
  OFFSET:
    address: 4
    fields:
      X: {bits: 3:0, signed: true, default: 8}
#                                           ^ error[default-too-wide]: the default of X needs 5 bits, but 3:0 holds 4
