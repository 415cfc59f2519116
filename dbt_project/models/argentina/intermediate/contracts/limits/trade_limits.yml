models:
  - name: trade_limits
    description: >-
      One row per agent, requirement on foreign trade and subject, in the form of `compliance`. For firm contracts it
      checks the month's energy and the nominated power (Anexo 30 §4.1.1), each week's change of nomination (Anexo 30
      §5.1.4) and the backing of a distributor's import (Anexo 38 §3.1). It also checks each border's worst deviation
      from its programme (Anexo 30 §7.1), and that agents hold enough firm transport (Anexo 30 §8.3.6.2).
    data_tests:
      - unique_key:
          arguments: {columns: [party, requirement, subject]}
