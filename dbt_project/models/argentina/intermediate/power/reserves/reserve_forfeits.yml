models:
  - name: reserve_forfeits
    description: >-
      One row per unit, service and interval or week whose pay a failure takes back, so many times over (Anexo 36 §5.3;
      later §5.1.1, §5.2.2). Where failures overlap, the gravest counts. The 1999 text takes nothing from a spinning
      unit.
