{{ config(meta={'table': 'ledger'}) }}
with accounts as (
    select agent as account from {{ source('inputs', 'agents') }}
    union all
    select fund as account from {{ source('inputs', 'funds') }}
)

select
    if(
        ledger.amount is null,
        format($$A line of {} for {} has no amount.$$, ledger.concept, coalesce(ledger.party, $$nobody$$)),
        format(
            $${:.2f} of {} is booked to {}, which is neither an agent nor a fund.$$,
            ledger.amount, ledger.concept, coalesce(ledger.party, $$nobody$$)
        )
    ) as message
from {{ ref('ledger') }} as ledger
left join accounts on ledger.party = accounts.account
where ledger.amount is null or accounts.account is null
