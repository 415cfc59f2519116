-- One row per link between areas; a null limit is none (Anexo 26 §1.1). With no links given, every area is joined
-- to the Market without limit.
select
    from_area,
    to_area,
    limit_mw,
    reverse_limit_mw
from {{ source('inputs', 'links') }}
union all
select distinct
    nodes.area as from_area,
    settings.market_area as to_area,
    null as limit_mw,
    null as reverse_limit_mw
from {{ source('inputs', 'nodes') }} as nodes
inner join {{ ref('dispatch_settings') }} as settings on nodes.area <> settings.market_area
where not {{ is_given('links') }}
