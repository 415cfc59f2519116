-- One row per link or line: its usual limits, of which a null is none (ROME art. 58). With neither, areas are joined.
select
    from_area,
    to_area,
    limit_mw,
    reverse_limit_mw
from {{ source('inputs', 'links') }}
union all
select
    from_node as from_area,
    to_node as to_area,
    limit_mw,
    limit_mw as reverse_limit_mw
from {{ source('inputs', 'lines') }}
union all by name
select distinct
    nodes.area as from_area,
    market.area as to_area
from {{ source('inputs', 'nodes') }} as nodes
inner join
    {{ source('inputs', 'nodes') }} as market
    on market.node = {{ month('market_node') }} and nodes.area <> market.area
where not {{ is_given('links') }} and not {{ is_given('lines') }}
