format: 1
chip: Case
parameters:
  V_IN:
    unit: V
    min: 3,5 V
#         ^ error[decimal-comma]: a comma in a number could mark decimals or thousands
registers: {}
