format: 1
chip: Case
parameters:
  R: {unit: kΩ}
equations:
  A: {formula: 5 V + R, unit: V}
#                  ^ error[dimension-mismatch]: `+` cannot join a quantity in V and a quantity in Ω
  B: {formula: 1245 V / R, unit: mV}
#              ^ error[dimension-mismatch]: the formula gives a quantity in A, but `unit` is mV
  C: {formula: 1245 V / R, unit: mA, max: 150 mV}
#                                         ^ error[dimension-mismatch]: expected a quantity in A, but `150 mV` is a quantity in V
registers: {}
