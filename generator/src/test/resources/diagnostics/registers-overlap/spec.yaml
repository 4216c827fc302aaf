format: 1
chip: Case
# The MPQ3326A's datasheet heads two pages 0x22.
registers:
  ICH9: {address: 0x22}
#                 ^ note: ICH9 is placed here
  PWM9_LSB: {address: 0x22}
#                     ^ error[registers-overlap]: PWM9_LSB and ICH9 are both at 0x22
  WIDE: {address: 0x30, width: 16, byte-order: big, addressing: byte}
#                 ^ note: WIDE is placed here
blocks:
  CH:
    index: 1..4
    address: 0x2F
    stride: 2
    registers:
      R: {offset: 0}
#                 ^ error[registers-overlap]: CH[2].R and WIDE are both at 0x31
