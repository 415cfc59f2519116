select
    {{ term(
        party='used.agent', node='used.node', start='used.start', quantity='-used.excess_mwh', price='prices.price',
        factor=parameter('flexible_penalty_factor'), quality='used.quality',
        parameters="['flexible_tolerance', 'flexible_penalty_factor']", rule="'Res. 545/99 §3.2.3.4'",
        counterparty="'POWER_FUND'"
    ) }}
from {{ ref('flexible_use') }} as used
left join {{ ref('prices') }} as prices on used.node = prices.node and used.start = prices.start
where used.excess_mwh > 0
