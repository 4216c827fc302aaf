format: 1
chip: Case
registers:
  A:
    address: 0
    fields:
      X: {bits: 3:4}
#               ^ error[bad-value]: the bits of X run upwards
      Y: {bits: 0, access: sometimes}
#                          ^ error[bad-value]: `access` cannot be `sometimes`
  B: {address: 1, width: 12}
#                        ^ error[bad-value]: `width` must be a multiple of 8, because whole bytes go on the wire
  C: [address]
#    ^ error[bad-value]: expected a map, but found a list
