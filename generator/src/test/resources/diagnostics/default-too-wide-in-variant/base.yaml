format: 1
chip: Base
registers:
  A:
    address: 0
    fields:
      X: {bits: 1:0, default: 0}
#     ^ note: it changes this inherited entry
