models:
  - name: area_shortages
    description: >-
      One row per area and interval in which load was shed or operating reserve was short: the part of the interval that
      this took, and its failure costs over that part. Minutes weigh alike within a quarter hour, and quarter hours by
      their demand (Anexo 5 §5.4, §5.5).
