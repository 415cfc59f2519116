select
    prices.start,
    prices.price
from {{ ref('market_prices') }} as prices
inner join {{ ref('node_areas') }} as nodes on prices.area = nodes.area
where nodes.node = {{ month('market_node') }}
