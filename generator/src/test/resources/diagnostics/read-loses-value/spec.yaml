format: 1
chip: Case
registers:
  A:
    address: 0
    fields:
      ERRORS: {bits: 3:0, access: ro, on-read: clear}
#     ^ warning[read-loses-value]: an access to another field of A clears ERRORS unseen
      EN: {bits: 7}
