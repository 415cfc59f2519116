-- One term per agent: its charge for reactive power, as given (§2.8).
{{ config(meta={'needs': ['given_charges']}) }}
{{ given_amount('reactive', '§2.8', 'REACTIVE_ACCOUNT') }}
