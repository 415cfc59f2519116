-- One row per interval: the Market's own price, PM (§2.4.2).
select
    prices.start,
    prices.price
from {{ ref('market_prices') }} as prices
inner join {{ ref('node_areas') }} as nodes on prices.area = nodes.area
where nodes.node = {{ month('market_node') }}
