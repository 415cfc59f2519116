select
    {{ spot_term(
        'units.agent', 'thermal.forced_mwh', 'thermal.cost', 67, 'thermal.unit', 'units.node', 'thermal.start',
        quality='thermal.quality'
    ) }}
from {{ ref('unit_hours') }} as thermal
inner join {{ source('inputs', 'units') }} as units on thermal.unit = units.unit
where thermal.forced_mwh > 0
