format: 1
chip: Case
registers:
  A: {address: 0, fields: {X: {bits: 0}}}
  B: {address: 1, fields: {X: {bits: 0}}}
advice:
  RULE: {expect: X == 1}
#                ^ error[ambiguous-name]: several fields are named X
