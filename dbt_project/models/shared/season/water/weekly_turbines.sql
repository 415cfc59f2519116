with rivers as (
    select
        spans.unit,
        hours.week_start,
        sum(spans.minimum_mw) as least_mwh,
        sum(greatest(units.capacity_mw - spans.maximum_mw, 0)) as barred_mwh
    from {{ source('inputs', 'downstream_limits') }} as spans
    inner join {{ source('inputs', 'units') }} as units on spans.unit = units.unit
    inner join {{ ref('season_hours') }} as hours on {{ within('hours.start', 'spans') }}
    group by spans.unit, hours.week_start
),

lengths as (
    {{ week_bands() }}
)

select distinct
    weekly.unit,
    weekly.week_start,
    drawing.reservoir,
    nodes.area,
    drawing.mwh_per_hm3,
    if(units.pump_mw > 0, drawing.pump_mwh_per_hm3, null) as pump_mwh_per_hm3,
    classes.class = 'run_of_river' and coalesce(units.pump_mw, 0) = 0 as is_flat,
    {% set river_mw %}
        units.capacity_mw - {{ divide('coalesce(rivers.barred_mwh, 0)', 'lengths.week_hours') }}
    {% endset %}
    {{ six_places(smaller(scaled('weekly.available_mw', '1 - weekly.regulating_share'), river_mw)) }} as mw,
    {{ six_places(part('coalesce(units.pump_mw, 0)', 'weekly.available_mw', 'units.capacity_mw')) }} as pump_mw,
    {{ six_places(divide('coalesce(rivers.least_mwh, 0) * 168', 'drawing.mwh_per_hm3 * lengths.week_hours')) }}
        as least_hm3
from {{ ref('weekly_units') }} as weekly
inner join lengths on weekly.week_start = lengths.week_start and weekly.band = lengths.band
inner join {{ source('inputs', 'unit_reservoirs') }} as drawing on weekly.unit = drawing.unit
inner join {{ source('inputs', 'units') }} as units on weekly.unit = units.unit
inner join {{ source('inputs', 'nodes') }} as nodes on units.node = nodes.node
inner join {{ ref('hydro_classes') }} as classes on drawing.reservoir = classes.reservoir
left join rivers on weekly.unit = rivers.unit and weekly.week_start = rivers.week_start
