-- One term per party or contract and interval: contracted energy, by the difference between its node's price and the
-- Market's (§4.13.3.1).
{{ config(meta={'needs': ['contracts', 'border_offers']}) }}
select
    {{ term(
        party='legs.agent', unit='legs.unit', node='legs.node', start='legs.start', detail='legs.detail',
        quantity='legs.mwh', price='prices.price - market.price', quality='legs.quality',
        rule="if(" ~ is_later_text() ~ ", 'Capítulo 4 §4.12.3.1', 'Res. 545/99 §4.13.3.1')"
    ) }}
from {{ ref('transport_legs') }} as legs
left join {{ ref('prices') }} as prices on legs.node = prices.node and legs.start = prices.start
left join {{ ref('prices_at_market') }} as market on legs.start = market.start
