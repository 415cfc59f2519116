with fixed as (
    select distinct
        contracts.buyer,
        contracts.contract
    from {{ source('inputs', 'contracts') }} as contracts
    inner join {{ source('inputs', 'agents') }} as agents on contracts.buyer = agents.agent
    where
        agents.kind = 'distributor' and contracts.kind = 'fixed'
        and contracts.contract in (select held.contract from {{ ref('contract_intervals') }} as held)
),

means as (
    select
        fixed.buyer,
        fixed.contract,
        intervals.band,
        intervals.day_type,
        {{ mean('coalesce(curves.value, 0)') }} as mw
    from fixed
    cross join {{ ref('intervals') }} as intervals
    left join {{ ref('expected_curves') }} as curves
        on fixed.contract = curves.contract and intervals.start = curves.start
    group by fixed.buyer, fixed.contract, intervals.band, intervals.day_type
)

select
    buyer as agent,
    contract,
    band,
    max(mw) filter (where day_type = 'working') as working_mw,
    max(mw) filter (where day_type <> 'working') as other_mw
from means
group by buyer, contract, band
qualify row_number() over (partition by contract order by working_mw - other_mw, band) = 1
