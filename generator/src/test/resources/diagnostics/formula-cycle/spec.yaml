format: 1
chip: Case
equations:
  A: {formula: B + 1}
#              ^ error[formula-cycle]: A depends on itself: A -> B -> A
  B: {formula: 2 * A}
registers: {}
