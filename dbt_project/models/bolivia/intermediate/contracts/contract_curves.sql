with placed as (
    select
        contracts.contract,
        contracts.line,
        contracts.kind,
        contracts.value,
        contracts.seller,
        contracts.buyer,
        intervals.start,
        coalesce(contracts.node, taken.node, buyers.node) as node,
        greatest(coalesce(taken.mwh, 0), 0) as demand
    from {{ source('inputs', 'contracts') }} as contracts
    inner join {{ ref('intervals') }} as intervals on {{ holds_in('intervals', 'contracts') }}
    inner join {{ source('inputs', 'agents') }} as buyers on contracts.buyer = buyers.agent
    left join {{ ref('consumption') }} as taken
        on
            contracts.buyer = taken.agent and intervals.start = taken.start
            and taken.node = coalesce(contracts.node, taken.node)
),

shared as (
    select
        *,
        {{ share_by('demand', 'contract, line, start') }} as node_share
    from placed
),

given as (
    select
        *,
        if(kind = 'fixed', {{ six_places(scaled(energy_of('value'), 'node_share')) }}, null) as fixed
    from shared
)

select
    contract,
    start,
    seller,
    buyer,
    node,
    {{ six_places('sum(mwh)') }} as mwh
from (
    select
        *,
        {{ delivered('buyer, node, start') }} as mwh
    from given
)
group by contract, start, seller, buyer, node
