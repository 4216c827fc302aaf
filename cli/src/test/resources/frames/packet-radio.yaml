# A model-labelled part of the CC1101's register map, from Texas Instruments' datasheet.
format: 1
chip: PacketRadio
bus:
  auto-increment: true
  spi:
    read: [0b1, burst, address 5:0, data]
    write: [0b0, burst, address 5:0, data]
    status: STATUS
registers:
  STATUS:
    address: none
    access: ro
    fields: {NOT_READY: {bits: 7}, STATE: {bits: 6:4}, FIFO_BYTES: {bits: 3:0}}
  PKTCTRL1: {address: 0x07}
  MCSM2: {address: 0x16}
  WOREVT1: {address: 0x1E}
  WOREVT0: {address: 0x1F}
  WORCTRL: {address: 0x20}
  FIFO: {address: 0x3F, fifo: true}
commands:
  STX: {code: 0x35}
  SIDLE: {code: 0x36}
  SWOR: {code: 0x38}
  SFRX: {code: 0x3A}
  SFTX: {code: 0x3B}
  SWORRST: {code: 0x3C}
  SNOP: {code: 0x3D, probe: true}
  RXBYTES: {code: 0xFB, result: {fields: {OVERFLOW: {bits: 7}, COUNT: {bits: 6:0}}}}
procedures:
  PUT: {arguments: {BYTES: {like: FIFO}}, steps: [{set: {FIFO: BYTES}}]}
