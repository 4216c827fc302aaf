format: 1
chip: Case
registers:
  FOO_BAR: {address: 0}
# ^ note: the other is here
  FooBar: {address: 1}
# ^ error[name-clash]: FooBar and FOO_BAR differ only in case or punctuation
