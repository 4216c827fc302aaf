# Every name and text tries to become markup, or to take a name that the manual uses itself.
format: 1
chip: '../<img src=x>"'
family: <img src=f>
summary: &text >-
  </script><img src=x onerror="document.title='broken'"> <!-- {{mark}} &amp; a|b `c` *d*
  [e](javascript:f) $g$ \
description: "# heading\n\n    - item\n1. one\n<img src=x>\0\u2028"
datasheet: {vendor: *text, revision: <img src=r>}
bus: {i2c: {addresses: {<img src=a>: 0x10}}}
parameters:
  R_<img src=p>: {unit: kΩ, summary: *text}
equations:
  <img src=e>: {formula: "1 mA * `R_<img src=p>`", unit: V, summary: *text}
straps:
  <img src=s>:
    equation: <img src=e>
    resistor: R_<img src=p>
    windows: {<img src=w>: {max: 1 V, summary: *text}}
registers:
  '"><img src=r>':
    address: 0
    summary: *text
    fields:
      </title><img>: {bits: 7:6, summary: *text, enum: {00: <img src=c>, 01: {name: a|b, summary: *text}}}
      温度 😀: {bits: 5}
      __proto__: {bits: 4}
      X: {bits: 0, default: 1}
  chip-data: {address: 1}
  regsmithIndex: {address: 2}
  register-map: {address: 3}
blocks:
  b[1]=<img>:
    index: 1..2
    address: 0x10
    stride: 1
    registers: {class: {offset: 0}}
commands:
  <img src=k>: {code: 0x80, summary: *text}
advice:
  <img src=v>: {expect: X == 0, summary: *text}
errata: [*text]
