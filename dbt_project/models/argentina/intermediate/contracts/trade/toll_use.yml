models:
  - name: toll_use
    description: >-
      One row per interconnection, interval, agent and toll: capacity that it lends or, if negative, uses beyond its
      own. Agreements come first, and the rest is at the regulated toll (Anexo 30 §8.3.6.5, §8.3.7).
