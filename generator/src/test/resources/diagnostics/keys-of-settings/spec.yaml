format: 1
chip: X
registers:
  R:
    address: 0
    fields:
      STILL: {bits: 1:0, setting: [0, 1]}
#     ^ error[conflicting-keys]: STILL has codes under `setting`, which is for volatile bits that can be read and written
      EMPTY: {bits: 3:2, volatile: true, setting: []}
#     ^ error[conflicting-keys]: EMPTY has no code under `setting`
      MODE: {bits: 5:4, volatile: true, enum: {0: OFF, 1: RUN}, setting: [RUNS]}
#                                                                         ^ error[bad-value]: `setting` cannot be `RUNS`
commands:
  START: {code: 0x10, setting: PERIODIC}
  STOP: {code: 0x11, ends: PERIODC}
#                          ^ error[unknown-name]: no other command makes a setting named `PERIODC`
  ASK: {code: 0x12, setting: true, result: {width: 8}}
# ^ error[conflicting-keys]: ASK makes a setting, so it can neither have a result nor reset the chip
  BOTH: {code: 0x13, setting: PERIODIC, ends: PERIODIC}
# ^ error[conflicting-keys]: BOTH cannot both make and end PERIODIC
  PING: {code: 0x14, probe: true, resets: true}
# ^ error[conflicting-keys]: PING is a probe, so it must be acknowledged, take no arguments and change nothing
