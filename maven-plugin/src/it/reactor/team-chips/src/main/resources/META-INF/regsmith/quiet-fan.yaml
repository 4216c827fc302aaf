format: 1
chip: QuietFan
extends: fan
