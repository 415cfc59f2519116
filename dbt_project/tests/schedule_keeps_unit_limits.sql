-- Each unit keeps its availability, minimum, ramp, and minimum up and down times. Shares nothing with the model.
{{ config(meta={'table': 'dispatch'}) }}
{% set slack = 0.001 %}
with timeline as (
    select
        dispatch.unit,
        dispatch.start,
        dispatch.mw,
        dispatch.is_on,
        available.available_mw,
        1.0 as hours
    from {{ source('solved', 'dispatch') }} as dispatch
    left join {{ ref('unit_availability') }} as available
        on dispatch.unit = available.unit and dispatch.start = available.start
    union all
    select
        unit,
        {{ month('month_start') }} - interval 1 hour as start,
        output_mw as mw,
        is_on,
        null as available_mw,
        hours_in_state as hours
    from {{ source('inputs', 'earlier_unit_state') }}
),

steps as (
    select
        timeline.*,
        units.minimum_mw,
        units.min_up_hours,
        units.min_down_hours,
        units.ramp_mw_per_hour,
        lag(timeline.mw) over in_order as mw_before,
        lag(timeline.is_on) over in_order as was_on,
        greatest(coalesce(lag(timeline.available_mw) over in_order, mw_before) - timeline.available_mw, 0) as lost_mw,
        -- With no state from the month before, a unit has been as it is for ever.
        if(was_on is null and timeline.available_mw is not null, 'infinity'::double, timeline.hours) as hours_counted
    from timeline
    inner join {{ ref('dispatched_units') }} as units on timeline.unit = units.unit
    window in_order as (partition by timeline.unit order by timeline.start)
),

spells as (
    select
        *,
        count(*) filter (where is_on <> was_on) over (partition by unit order by start) as spell
    from steps
),

lengths as (
    select
        unit,
        spell + 1 as next_spell,
        sum(hours_counted) as hours_before
    from spells
    group by unit, spell
),

judged as (
    select
        spells.unit,
        spells.start,
        case
            when spells.mw > spells.available_mw + {{ slack }} then 'exceeds its availability'
            when not spells.is_on and spells.mw > {{ slack }} then 'generates while off'
            when spells.is_on and spells.mw < least(spells.minimum_mw, spells.available_mw) - {{ slack }}
                then 'is below its minimum'
            when
                abs(spells.mw - spells.mw_before) > spells.lost_mw + {{ slack }} + spells.ramp_mw_per_hour
                + if(spells.is_on = spells.was_on, 0, greatest(spells.minimum_mw - spells.ramp_mw_per_hour, 0))
                then 'exceeds its ramp'
            when spells.is_on and not spells.was_on and lengths.hours_before < spells.min_down_hours
                then 'starts within its minimum down time'
            when
                spells.was_on
                and not spells.is_on
                and lengths.hours_before < spells.min_up_hours
                and spells.available_mw > 0
                then 'stops within its minimum up time'
        end as fault
    from spells
    left join lengths on spells.unit = lengths.unit and spells.spell = lengths.next_spell
    where spells.available_mw is not null
)

select format('At {} {} {}.', {{ stamp('start') }}, unit, fault) as message
from judged
where fault is not null and not {{ is_given('issued_prices') }}
