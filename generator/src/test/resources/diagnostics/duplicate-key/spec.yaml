format: 1
chip: Case
# The MP3372's datasheet lists FPWM 1000 twice.
registers:
  DIMMING:
    address: 3
    fields:
      FPWM:
        bits: 5:2
        enum:
          1000: 19.53 kHz
#         ^ note: it is first given here
          1001: 17.36 kHz
          1000: 11.16 kHz
#         ^ error[duplicate-key]: `1000` is given twice
  OTHER: {address: 4, Address: 5}
#         ^ note: it is first given here
#                     ^ error[duplicate-key]: `Address` is given twice
