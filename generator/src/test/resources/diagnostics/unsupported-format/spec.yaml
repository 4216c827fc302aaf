format: 2
#       ^ error[unsupported-format]: this release reads format 1, not `2`
chip: Case
holograms: {}
