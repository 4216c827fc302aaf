format: 1
chip: Case
registers:
  LOW: {address: 0, access: ro}
  HIGH: {address: 1, access: ro}
composites:
  COUNT: {parts: [HIGH, LOW]}
# ^ warning[missing-read-order]: hardware can change COUNT between the reads of its parts
