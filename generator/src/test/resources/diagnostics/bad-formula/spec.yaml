format: 1
chip: Case
equations:
  A: {formula: 2 * (3 + * 4)}
#                       ^ error[bad-formula]: expected a number or a name, but found `*`
  B: {formula: 1 < 2}
#              ^ error[bad-formula]: a comparison stands where a number is needed
registers: {}
