format: 1
chip: Case
registers:
  A: {address: 0, fields: {X: {bits: 7:0}}}
  B: {address: 1, fields: {Y: {bits: 7:0, access: wo}}}
#                          ^ note: the field is here
composites:
  C: {parts: [X, Y]}
#                ^ error[bad-composite]: in C, B.Y differs in access from the first part
flags:
  F: {index: 1..6, parts: [X]}
#            ^ error[bad-composite]: F has 6 indices for 8 bits
