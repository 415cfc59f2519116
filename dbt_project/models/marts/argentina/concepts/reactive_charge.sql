-- One term per agent: its charge for reactive power, as given (§2.8).
{{ config(meta={'needs': ['given_charges']}) }}
select
    {{ term(party='agent', quantity='-amount', price=1, rule="'Res. 545/99 §2.8'", counterparty="'REACTIVE_ACCOUNT'") }}
from {{ source('inputs', 'given_charges') }}
where charge = 'reactive' and {{ is_this_month('month') }}
