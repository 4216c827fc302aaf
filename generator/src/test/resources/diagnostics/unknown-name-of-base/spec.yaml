format: 1
chip: Base
extends: mp3365
#        ^ error[unknown-name]: the catalogue has no chip `mp3365`
