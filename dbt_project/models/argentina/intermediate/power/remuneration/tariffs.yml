models:
  - name: tariffs
    description: >-
      One row per price of Res. 31/2020, which are the parameters in $: its value in this month, after indexation (Anexo
      VI) and any general rise. Null where the text gives no price.
