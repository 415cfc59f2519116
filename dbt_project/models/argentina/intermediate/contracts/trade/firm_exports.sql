select
    agent,
    date,
    sum(contracted_mw) as contracted_mw,
    sum(least(backed_mw, contracted_mw)) as backed_mw
from (
    select
        contract,
        seller as agent,
        cast(start as date) as date,
        max(coalesce(firm_mw, value)) as contracted_mw,
        max(coalesce(backed_mw, 0)) as backed_mw
    from {{ ref('contract_intervals') }}
    where direction = 'export'
    group by all
)
group by agent, date
