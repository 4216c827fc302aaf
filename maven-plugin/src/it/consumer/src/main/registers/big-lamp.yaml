format: 1
chip: BigLamp
extends: lamp.yaml
