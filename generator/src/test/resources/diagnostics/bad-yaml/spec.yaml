format: 1
chip: Case
registers:
  A:
    address: 0
    summary: Mode: fast
#                ^ error[bad-yaml]: this is not valid YAML: mapping values are not allowed here
