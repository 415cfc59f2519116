select
    units.agent,
    units.plant,
    units.unit,
    units.technology,
    nodes.area,
    intervals.date,
    intervals.band,
    {{ energy_of('sum(output.mw)') }} as mwh,
    {{ energy_of('coalesce(sum(pumps.mw), 0)') }} as pumped_mwh
from {{ source('solved', 'dispatch') }} as output
inner join {{ source('inputs', 'units') }} as units on output.unit = units.unit
inner join {{ source('inputs', 'nodes') }} as nodes on units.node = nodes.node
inner join {{ ref('intervals') }} as intervals on output.start = intervals.start
left join {{ source('solved', 'offer_dispatch') }} as pumps
    on pumps.unit = 'pump ' || output.unit and output.start = pumps.start
group by units.agent, units.plant, units.unit, units.technology, nodes.area, intervals.date, intervals.band
