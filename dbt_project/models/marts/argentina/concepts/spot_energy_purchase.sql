-- One term per party and interval: energy bought at its node's spot price (§2.4.5).
select
    {{ term(
        party='positions.agent', unit='positions.unit', node='positions.node', start='positions.start',
        quantity='positions.mwh', price='prices.price', quality='positions.quality', rule="'Res. 545/99 §2.4.5'"
    ) }}
from {{ ref('positions') }} as positions
left join {{ ref('prices') }} as prices on positions.node = prices.node and positions.start = prices.start
where positions.trade = 'spot_purchase'
