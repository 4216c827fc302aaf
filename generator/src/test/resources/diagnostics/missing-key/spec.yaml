format: 1
chip: Case
registers:
  A:
# ^ error[missing-key]: A has no `address`
    fields:
      X: {default: 1}
#     ^ error[missing-key]: X has no `bits`
composites:
  C: {parts: [A.X]}
