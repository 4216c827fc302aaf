format: 1
chip: Custom
extends: mp3372
registers:
  CURRENT:
    fields:
      ISET: {summary: "The string current, in steps of 196 µA."}
