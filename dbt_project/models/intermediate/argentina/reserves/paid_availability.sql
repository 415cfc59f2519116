-- One row per thermal or hydro unit and paid interval: its power after declared and concealed outages, and what
-- maintenance takes of it (Anexo 39 §2, §3; Anexo 21 §3.2).
{{ config(meta={'needs': ['reserve_assignments', 'reserve_requirements']}) }}
with concealed as (
    select
        outages.unit,
        intervals.start,
        min(outages.available_mw) as available_mw,
        least(sum(date_diff(
            'minute', greatest(intervals.start, outages.valid_from), least(intervals.finish, outages.valid_to)
        )), {{ interval_minutes() }}) as minutes
    from {{ ref('concealed_outages') }} as outages
    inner join
        {{ ref('intervals') }} as intervals
        on outages.valid_from < intervals.finish and outages.valid_to > intervals.start
    group by outages.unit, intervals.start
)

select
    declared.unit,
    declared.start,
    {{ six_places('declared.available_mw - if(concealed.unit is null, 0, ' ~ part(
        'greatest(declared.available_mw - concealed.available_mw, 0)', 'concealed.minutes', interval_minutes()
    ) ~ ')') }} as available_mw,
    {{ six_places(
        'if(declared.counted_minutes = ' ~ interval_minutes() ~ ', 0, units.capacity_mw - declared.available_mw - '
        ~ divide(times('units.capacity_mw', 'declared.counted_minutes') ~ ' - declared.counted_mw_minutes', interval_minutes())
        ~ ')'
    ) }} as maintenance_mw
from {{ ref('unit_availability') }} as declared
inner join {{ ref('paid_intervals') }} as paid on declared.start = paid.start
inner join
    {{ source('inputs', 'units') }} as units
    on declared.unit = units.unit and units.technology in {{ reserve_technologies() }}
left join concealed on declared.unit = concealed.unit and declared.start = concealed.start
where {{ has_reserves() }}
