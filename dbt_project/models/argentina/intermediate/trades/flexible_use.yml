models:
  - name: flexible_use
    description: >-
      One row per flexible user and interval: the most that the forecast price lets it take, and what it took beyond
      that (§3.2.3.3, §3.2.3.4). Its offers count only until the day of a repeated breach.
