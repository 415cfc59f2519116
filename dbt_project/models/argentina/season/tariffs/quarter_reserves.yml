models:
  - name: quarter_reserves
    description: >-
      One row per priced quarter, where reserves are assigned: its paid hours, RESMPTRI, and what each reserve is
      expected to earn (§2.5.3.2.1, §2.5.3.3.1).
