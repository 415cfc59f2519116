-- One term per generator: its overcost of fuel by Anexo 33, as given (§2.5.3.4.1).
{{ config(meta={'needs': ['given_charges']}) }}
{{ given_amount('fuel_overcost', '§2.5.3.4.1', 'POWER_FUND') }}
