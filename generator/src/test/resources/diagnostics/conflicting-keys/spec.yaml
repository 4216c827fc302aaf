format: 1
chip: Case
registers:
  A:
    address: 0
    fields:
      X: {bits: 0, access: ro, on-write: one-clears}
#     ^ error[conflicting-keys]: X is read-only, but has a key that concerns writing
      ID: {bits: 7:4, access: ro, identity: true}
#     ^ error[conflicting-keys]: ID identifies the chip, so it needs a `default`
