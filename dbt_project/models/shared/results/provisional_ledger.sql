with known as (
    {{ ledger_of(daily_charges()) }}
),

unknown as (
    select distinct
        parties.agent,
        parties.unit
    from {{ ref('missing_meters') }} as meters
    inner join {{ ref('parties') }} as parties on meters.party = parties.party
    where meters.replaced_by = 'missing'
)

-- Energy that is not known gives no terms, so a line would otherwise look complete without it.
select
    known.party,
    known.unit,
    known.concept,
    known.quantity,
    known.amount,
    known.rule,
    case
        when
            exists (
                select 1 from unknown
                where unknown.unit = known.unit or (known.unit is null and unknown.agent = known.party)
            )
            then 'missing'
        else known.quality
    end as quality,
    known.counterparty
from known
