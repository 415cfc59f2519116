-- Each line of the ledger has an amount, and each of its two sides is a listed agent or fund. Any other line would be
-- on nobody's statement. The ledger's total is not checked, because each line's other side is written as its opposite.
{{ config(meta={'table': 'ledger'}) }}
with accounts as (
    select agent as account from {{ source('inputs', 'agents') }}
    union all
    select fund as account from {{ source('inputs', 'funds') }}
)

select
    if(
        ledger.amount is null,
        format('A line of {} for {} has no amount.', ledger.concept, coalesce(ledger.party, 'nobody')),
        format(
            '{} of {} is booked to {}, which is neither an agent nor a fund.',
            ledger.amount, ledger.concept, coalesce(ledger.party, 'nobody')
        )
    ) as message
from {{ ref('ledger') }} as ledger
left join accounts on ledger.party = accounts.account
where ledger.amount is null or accounts.account is null
