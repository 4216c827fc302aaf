format: 1
chip: MP3372_PANEL
extends: mp3372
summary: An MP3372 as the factory would program it for a panel with four 20 mA strings.
registers:
  CURRENT:
    fields:
      ISET: {default: 0x66, range: 0..0x66}
      CHEN: {default: 0x0F}
  PHASE: remove
advice:
  NO_GAPS_WITH_PHASE_SHIFT: remove
