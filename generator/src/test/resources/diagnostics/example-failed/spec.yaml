format: 1
chip: Case
parameters:
  R_STH: {unit: kΩ}
equations:
  V_STH:
    formula: 0.18 V/Ω * R_STH
    unit: V
    examples:
      - {R_STH: 10 kΩ, gives: 1.8 V}
#                             ^ error[example-failed]: V_STH comes to 1800 V, not 1.8 V ± 0.05 V
registers:
  PWM:
    address: 0
    width: 16
    byte-order: big
    fields:
      DUTY:
        bits: 11:0
        formula: code / 4005
        unit: "%"
        examples:
          - {code: 0xFFF, gives: 100 %}
#                                ^ error[example-failed]: DUTY comes to 102.247 %, not 100 % ± 0.5 %
