with terms as (
    select
        {{ first_day() }} as month,
        contracts.contract,
        contracts.seller,
        contracts.buyer,
        contracts.kind,
        contracts.node as delivery_node,
        {% set peak_intervals %}
            (select count(*) from {{ ref('intervals') }} as high where high.band = 'peak')
        {% endset %}
        {{ six_places(divide('sum(contracts.value)', peak_intervals)) }} as value
    from {{ source('inputs', 'contracts') }} as contracts
    inner join
        {{ ref('intervals') }} as intervals
        on intervals.band = 'peak' and {{ holds_in('intervals', 'contracts') }}
    where {{ is_given_now('peak_demand') }}
    group by contracts.contract, contracts.seller, contracts.buyer, contracts.kind, contracts.node
    union all by name
    select
        month,
        contract,
        seller,
        buyer,
        kind,
        delivery_node,
        value
    from {{ source('inputs', 'earlier_peak_contracts') }}
),

placed as (
    select
        terms.*,
        coalesce(terms.delivery_node, buyers.node, agents.node) as node,
        coalesce(buyers.mw, 0) as demand
    from terms
    left join {{ ref('peak_buyers') }} as buyers
        on
            terms.month = buyers.month and terms.buyer = buyers.agent
            and buyers.node = coalesce(terms.delivery_node, buyers.node)
    left join {{ source('inputs', 'agents') }} as agents on terms.buyer = agents.agent
),

shared as (
    select
        *,
        {{ share_by('demand', 'month, contract, seller, buyer, kind, delivery_node') }} as node_share
    from placed
),

given as (
    select
        *,
        if(kind = 'fixed', {{ six_places(scaled('value', 'node_share')) }}, null) as fixed
    from shared
)

select
    month,
    contract,
    seller,
    buyer,
    kind,
    value,
    node,
    {{ delivered('buyer, node, month') }} as mw,
    delivery_node
from given
