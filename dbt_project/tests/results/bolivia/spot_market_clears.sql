{{ config(meta={'table': 'ledger'}) }}
with peaks as (
    select
        month,
        node,
        mw
    from {{ ref('peak_buyers') }}
    union all
    select
        month,
        node,
        -firm_mw as mw
    from {{ ref('unit_capacity') }}
),

amounts as (
    select
        amount,
        0.005 as rounding
    from {{ ref('ledger') }}
    where counterparty = 'SPOT_MARKET'
    union all
    select
        {{ times('-energy.mwh', 'prices.price') }} as amount,
        0 as rounding
    from ({{ energy_by_node() }}) as energy
    inner join {{ ref('prices') }} as prices on energy.node = prices.node and energy.start = prices.start
    anti join {{ ref('node_owners') }} as owners on energy.node = owners.node
    union all
    select
        {{ scaled('peaks.mw', 'nodes.price') }} as amount,
        0 as rounding
    from peaks
    inner join {{ ref('capacity_nodes') }} as nodes on peaks.month = nodes.month and peaks.node = nodes.node
    where nodes.transmitter is null
    union all
    -- November posts the difference between each past month, worked out again, and these earlier lines.
    select
        amount,
        0.01 as rounding
    from {{ source('inputs', 'earlier_capacity_lines') }}
    where concept in {{ capacity_concepts() }}
)

select format($$The spot market is left with {:.2f}.$$, {{ cents('-sum(amount)') }}) as message
from amounts
having abs(sum(amount)) > sum(rounding) + 0.005
