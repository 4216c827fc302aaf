format: 1
chip: Case
parameters:
  R: {unit: kΩ}
equations:
  V: {formula: 18 µA * R, unit: V}
straps:
  PIN:
    equation: V
    resistor: R
    windows:
      LOW: {max: 0.4 V}
#     ^ note: the other is here
      HIGH: {min: 0.4 V}
#     ^ error[windows-overlap]: the windows of HIGH and LOW overlap
registers: {}
