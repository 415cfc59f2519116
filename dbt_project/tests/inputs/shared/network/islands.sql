{{ config(severity='warn') }}
select
    {{ file_of('links') }} as file,
    null as line,
    format($$No link reaches {}, so it is dispatched and priced as an island.$$, nodes.area) as cause,
    $$Add a link if it is not one.$$ as remedy
from {{ source('inputs', 'nodes') }} as nodes
where
    {{ is_given('links') }} and {{ is_dispatched() }}
    and nodes.area not in (
        select unnest([links.from_area, links.to_area]) from {{ source('inputs', 'links') }} as links
    )
union all
{{ problems(
    source('inputs', 'nodes'),
    has_network() ~ ' and node not in (select unnest([from_node, to_node]) from ' ~ source('inputs', 'lines') ~ ')',
    '$$No line reaches {}, so it is dispatched and priced as an island.$$', 'node', '$$Add a line if it is not one.$$'
) }}
