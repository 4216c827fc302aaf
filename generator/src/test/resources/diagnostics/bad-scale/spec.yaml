format: 1
chip: Case
registers:
  A:
    address: 0
    fields:
      F: {bits: 7:0, formula: 1 kHz / code, unit: Hz}
#                             ^ error[bad-scale]: the formula of F has no value for code 0
