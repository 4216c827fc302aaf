format: 1
chip: Case
registers:
  A:
    address: 0
    fields:
      X: {bits: 3:0, enum: {1000: 19.53 kHz, 0x8: 11.16 kHz}}
#                           ^ note: it is first given here
#                                            ^ error[duplicate-code]: code 8 of X is both 19.53 kHz and 11.16 kHz
