models:
  - name: store_flows
    description: >-
      One row per store and interval: what comes in, what the river takes whatever the dispatch, the most that it may
      hold at the end (null for no limit), and the worth of what it spills (Anexo 22 §1.4, §6.1; §3.2.4.3).
