models:
  - name: reserve_days
    description: >-
      One row per thermal or hydro unit and day with paid hours: its mean power that reaches the Market and that no
      reserve or export takes (Anexo 39 §6.1; Anexo 30 §5.3). Behind a full link, a zone's units share what it
      generates.
