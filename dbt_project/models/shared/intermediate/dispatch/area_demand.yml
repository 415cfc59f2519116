models:
  - name: area_demand
    description: >-
      One row per area and interval: the demand to dispatch, as forecast or as metered with its share of the losses
      (Anexo 5 §1), and the generation that is taken as it comes. Pumping and exports that the dispatch decides are left
      out.
