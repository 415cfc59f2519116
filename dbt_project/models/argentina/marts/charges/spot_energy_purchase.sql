select
    {{ term(
        party='positions.agent', unit='positions.unit', node='positions.node', start='positions.start',
        detail='positions.detail', quantity='positions.mwh', quality='positions.quality',
        price='if(positions.is_at_market, market.price, prices.price)',
        rule="if(positions.is_at_market, 'Res. 545/99 §4.9', 'Res. 545/99 §2.4.5')"
    ) }}
from {{ ref('positions') }} as positions
left join {{ ref('prices') }} as prices on positions.node = prices.node and positions.start = prices.start
left join {{ ref('prices_at_market') }} as market on positions.start = market.start
where positions.trade = 'spot_purchase'
