data_tests:
  - name: day_follows_its_week
    description: >-
      Each hydro plant with a store keeps within `programme_tolerance` of the day's energy in the issued weekly
      programme (§3.2.4.1). A day leaves the week only to serve demand, or because the week can no longer be kept.
