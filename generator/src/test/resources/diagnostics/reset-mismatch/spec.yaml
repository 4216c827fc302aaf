format: 1
chip: Case
# The LPQ3337's datasheet gives FSPMF as 01 in one place, and the register as 0x06.
registers:
  FUNCTION_SET1:
    address: 0
    reset: 0x06
#          ^ note: the reset value of FUNCTION_SET1 is here
    fields:
      FSPMF: {bits: 2:1, default: 01}
#                                 ^ error[reset-mismatch]: the default of FSPMF is 01, but a reset value of 0x06 makes it 11
