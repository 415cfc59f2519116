models:
  - name: capacity_holders
    description: >-
      One row per interconnection and holder: its capacity, its part of what is not assigned (Anexo 30 §8.3.6.5), and
      what it could transfer for good or for the coming months (§8.3.3.3, §8.3.3.4).
