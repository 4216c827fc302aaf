format: 1
chip: Case
registers:
  A:
    address: 0
    fields:
      X: {bits: 4:2}
#               ^ note: X is placed here
      Y: {bits: 2:0}
#               ^ error[fields-overlap]: Y and X both claim bit 2 of A
