format: 1
chip: Case
equations:
  F: {formula: 950 KHz, unit: kHz}
#                  ^ error[unknown-unit]: `KHz` is not a known unit
registers: {}
