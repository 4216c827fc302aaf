format: 1
chip: BoardFan
extends: fan
