format: 1
chip: Case
registers:
  "***": {address: 0}
# ^ error[bad-name]: `***` cannot be a name
