format: 1
chip: Case
registers:
  A:
    address: 0
    fields:
      LOW: {bits: 3:0}
      HIGH: {bits: 7:4, write-when: LOW < HIGH}
#                                   ^ error[bad-condition]: each comparison here must be between one field and constants
