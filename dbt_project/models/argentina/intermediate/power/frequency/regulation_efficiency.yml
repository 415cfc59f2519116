models:
  - name: regulation_efficiency
    description: >-
      One row per interval with readings of frequency: Df, the mean size of its deviation after the moving average, and
      the efficiency at which secondary regulation is paid (Anexo 23 §8, §10.1).
