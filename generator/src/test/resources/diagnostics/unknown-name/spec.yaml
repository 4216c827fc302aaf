format: 1
chip: Case
equations:
  I: {formula: 5 V / R_SET, unit: mA}
#                    ^ error[unknown-name]: there is no parameter, equation or field `R_SET`
registers:
  A:
    address: 0
    fields:
      X: {bits: 0, write-when: "X == 1 and B.EN == 0"}
#                                          ^ error[unknown-name]: there is no parameter, equation or field `B.EN`
composites:
  C: {parts: [A.Y]}
#             ^ error[unknown-name]: there is no field `A.Y`
