format: 1
chip: Case
bus: {byte-order: big}
registers:
  MODE: {address: 0, fields: {RUN: {bits: 0}}}
  MIXED: {address: 1, when: S == 0 and RUN == 1, fields: {S: {bits: 7}}}
#                           ^ error[bad-condition]: a driver cannot always know MIXED.S
  NARROW: {address: 2, when: T == 0, fields: {T: {bits: 7}}}
#                            ^ error[bad-condition]: a driver cannot always know NARROW.T
  WIDE: {address: 2, overlays: NARROW, width: 16, when: NARROW.T == 1, fields: {T: {bits: 7}}}
#                                                       ^ error[bad-condition]: a driver cannot always know NARROW.T
