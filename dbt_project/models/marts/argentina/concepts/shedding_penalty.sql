-- One term per agent: its penalty for load shedding by Anexo 35, as given (§2.5.3.4.1).
{{ config(meta={'needs': ['given_charges']}) }}
{{ given_amount('shedding_penalty', '§2.5.3.4.1', 'POWER_FUND') }}
