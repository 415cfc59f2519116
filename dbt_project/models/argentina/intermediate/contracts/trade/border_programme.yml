models:
  - name: border_programme
    description: >-
      One row per firm import or export and interval: what was nominated, less what it gives up to avoid a spill or a
      deficit (Anexo 30 §5.1.5, §5.3.5). Imports stay within their buyer's forecast (§5.1.1).
