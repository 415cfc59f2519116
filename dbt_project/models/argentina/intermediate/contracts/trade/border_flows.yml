models:
  - name: border_flows
    description: >-
      One row per import or export and interval: its programme, and its part of what the border's meters show beyond all
      the programmes (Anexo 30 §7.1). `net_mwh` is positive into the country.
