-- One row per contract and month that is settled: the power that it covers at the peak, from its mean in the high block
-- (ROME arts. 73, 75).
with terms as (
    select
        {{ first_day() }} as month,
        contracts.contract,
        contracts.seller,
        contracts.buyer,
        contracts.kind,
        {{ six_places(divide(
            'sum(contracts.value)', '(select count(*) from ' ~ ref('intervals') ~ " as high where high.band = 'peak')"
        )) }} as value
    from {{ source('inputs', 'contracts') }} as contracts
    inner join
        {{ ref('intervals') }} as intervals
        on intervals.band = 'peak' and {{ holds_in('intervals', 'contracts') }}
    where {{ is_given_now('peak_demand') }}
    group by contracts.contract, contracts.seller, contracts.buyer, contracts.kind
    union all by name
    select
        month,
        contract,
        seller,
        buyer,
        kind,
        value
    from {{ source('inputs', 'earlier_peak_contracts') }}
),

given as (
    select
        terms.*,
        coalesce(buyers.node, agents.node) as node,
        terms.month as start,
        coalesce(buyers.mw, 0) as demand_mwh,
        if(terms.kind = 'fixed', terms.value, null) as fixed_mwh
    from terms
    left join {{ ref('peak_buyers') }} as buyers on terms.month = buyers.month and terms.buyer = buyers.agent
    left join {{ source('inputs', 'agents') }} as agents on terms.buyer = agents.agent
)

select
    month,
    contract,
    seller,
    buyer,
    kind,
    value,
    node,
    {{ six_places(supply_curve()) }} as mw
from given
