{% set rule %}if({{ in_force('ar-2002') }}, 'Capítulo 4 §4.12.3.1', 'Res. 545/99 §4.13.3.1'){% endset %}
select
    {{ term(
        party='legs.agent', unit='legs.unit', node='legs.node', start='legs.start', detail='legs.detail',
        quantity='legs.mwh', price='prices.price - market.price', quality='legs.quality', rule=rule
    ) }}
from {{ ref('transport_legs') }} as legs
left join {{ ref('prices') }} as prices on legs.node = prices.node and legs.start = prices.start
left join {{ ref('prices_at_market') }} as market on legs.start = market.start
