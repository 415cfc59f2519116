# The tables that Python makes. `assets/workspace/schemas` declares their columns.
version: 2

sources:
  - name: inputs
    schema: inputs
    tables:
      - name: agents
      - name: availability
      - name: calendar
      - name: condenser_operation
      - name: declarations
      - name: default_freights
      - name: demand_forecast
      - name: earlier_area_prices
      - name: earlier_loans
      - name: earlier_typical_demand
      - name: earlier_unit_months
      - name: earlier_unit_power
      - name: earlier_unit_state
      - name: energy_limits
      - name: exchange_rates
      - name: freights
      - name: fuel_prices
      - name: fuel_quotes
      - name: fuel_use
      - name: fuels
      - name: guaranteed_power
      - name: holidays
      - name: issued_market_prices
      - name: issued_prices
      - name: links
      - name: loans
      - name: market_prices
      - name: meters
      - name: month
      - name: nodes
      - name: operated_power
      - name: out_of_merit
      - name: paid_hours
      - name: parameters
      - name: parameters_in_force
      - name: peak_hours
      - name: price_indices
      - name: pump_availability
      - name: readings
      - name: seasonal_prices
      - name: unit_fuels
      - name: unit_history
      - name: units
      - name: water_values
  - name: solved
    schema: main
    tables:
      - name: area_dispatch
      - name: area_prices
      - name: dispatch
      - name: dispatch_days
      - name: link_flows
      - name: unit_state
