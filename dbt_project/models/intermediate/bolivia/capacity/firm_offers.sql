-- One row per unit and month whose firm capacity is to be worked out (ROME art. 58).
select
    units.month,
    units.unit,
    if({{ is_given('lines') }}, nodes.node, nodes.area) as area,
    units.is_thermal,
    units.capacity_mw,
    units.outage_rate,
    units.cost
from {{ ref('capacity_units') }} as units
inner join {{ source('inputs', 'nodes') }} as nodes on units.node = nodes.node
where not units.is_given
