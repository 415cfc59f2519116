-- One term per party and interval: energy sold at its node's spot price (§3.5.1).
select
    {{ term(
        party='positions.agent', unit='positions.unit', node='positions.node', start='positions.start',
        quantity='positions.mwh', price='prices.price', quality='positions.quality', rule="'Res. 545/99 §3.5.1'"
    ) }}
from {{ ref('positions') }} as positions
left join {{ ref('prices') }} as prices on positions.node = prices.node and positions.start = prices.start
where positions.trade = 'spot_sale'
