models:
  - name: filled_readings
    description: >-
      One row per quarter hour that a main channel lacks: the kWh taken for it, multiplier included, and the method (in
      place of Anexo 24). The kWh are null where no method has anything to go by. A party also has a row of 0 kWh for
      each quarter hour in which one of its channels is out of service, or measures another party.
