format: 1
chip: Case
blocks:
  CHANNEL:
    index: 1..2000000000
#          ^ error[limit-exceeded]: there are more than 100,000 registers, counting each copy in a block
    address: 0
    stride: 1
    registers:
      A: {offset: 0}
