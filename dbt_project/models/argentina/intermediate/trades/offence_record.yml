models:
  - name: offence_record
    description: >-
      One row per offence, this month's breaches of flexible demand among them. The next month reads it (§3.2.3.4, Anexo
      38 §2.6).
