models:
  - name: forced_fuel_shares
    description: >-
      One row per forced unit with no given cost, interval and fuel: its CVPD, and its share as far as the inputs tell
      (Anexo 14 §7). That is the share in `fuel_use`, or else the cheapest fuel as far as it lasts, and then the next.
