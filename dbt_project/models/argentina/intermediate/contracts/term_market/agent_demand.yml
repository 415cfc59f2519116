models:
  - name: agent_demand
    description: >-
      One row per consumer and interval, in a month with contracts or cuts: its demand as metered, as forecast, and as
      its contracts see it (§4.5.2.5). Under the later text a distributor's takes its small users as flat by band
      (§4.10).
