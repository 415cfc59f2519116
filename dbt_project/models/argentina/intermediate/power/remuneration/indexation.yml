models:
  - name: indexation
    description: >-
      One row per month since the resolution's first, where indexation is on: F.ACT (Res. 31/2020, Anexo VI). It is null
      from the first month that lacks an index.
