models:
  - name: seasonal_forecast
    description: >-
      One row per distributor and interval with a forecast: DEMEST, which is what it expects to buy at the seasonal
      price (§4.5.2.8). A reserve contract counts while it is called.
