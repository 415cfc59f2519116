models:
  - name: merit_costs
    description: >-
      One row per thermal or hydro unit and interval: the cost by which its reserve is ranked (Anexo 23 §5.4, §6.1;
      later Anexo 36 §7). That is its top block's CVPD on the cheapest fuel that has not run out, or its water value.
      Water with no value costs nothing.
