format: 1
chip: Base
extends: spec.yaml
#        ^ error[extends-cycle]: `extends` goes round in a circle: spec.yaml -> base.yaml -> spec.yaml
