-- One row per contract and interval: the energy that its seller delivers at its buyer's node (ROME arts. 10, 74).
with given as (
    select
        contracts.contract,
        contracts.kind,
        contracts.value,
        contracts.seller,
        contracts.buyer,
        buyers.node,
        intervals.start,
        greatest(demand.mwh, 0) as demand_mwh,
        if(contracts.kind = 'fixed', {{ energy_of('contracts.value') }}, null) as fixed_mwh
    from {{ source('inputs', 'contracts') }} as contracts
    inner join {{ ref('intervals') }} as intervals on {{ holds_in('intervals', 'contracts') }}
    inner join {{ source('inputs', 'agents') }} as buyers on contracts.buyer = buyers.agent
    left join {{ ref('consumption') }} as demand on contracts.buyer = demand.agent and intervals.start = demand.start
)

select
    contract,
    start,
    seller,
    buyer,
    node,
    {{ six_places(supply_curve()) }} as mwh
from given
