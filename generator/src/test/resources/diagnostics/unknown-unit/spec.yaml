format: 1
chip: Case
equations:
  F: {formula: 950 KHz, unit: kHz}
#                  ^ error[unknown-unit]: `KHz` is not a known unit
registers:
  A:
    address: 0
    fields:
      T: {bits: 0, enum: {0: 1 ms, 1: 5 usec}}
#                                       ^ error[unknown-unit]: `usec` is not a known unit
