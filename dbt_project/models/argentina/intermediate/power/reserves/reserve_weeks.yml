models:
  - name: reserve_weeks
    description: >-
      One row per thermal or hydro unit and week that ends in the month: its paid hours that are held, their mean $PPAD,
      and its mean available and surplus power, of which a hydro plant's units share one (Anexo 39 §3, §6.1).
