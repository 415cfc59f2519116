{{ config(meta={'table': 'dispatch'}) }}
{% set slack = 0.001 %}
with steps as (
    select
        steps.*,
        units.capacity_mw,
        units.minimum_mw,
        units.min_down_hours,
        units.regulation_mw as most_regulation_mw,
        units.operating_reserve_mw as most_operating_mw,
        greatest(units.min_up_hours, if(units.minimum_mw > 0, 1, 0)) as min_up_hours,
        steps.regulation_mw + steps.operating_mw as reserve_mw,
        greatest(steps.mw - units.minimum_mw, 0) as above_mw,
        greatest(steps.mw_before - units.minimum_mw, 0) as above_before,
        greatest(greatest(steps.available_before, steps.mw_before) - steps.available_mw, 0) as lost_mw,
        units.ramp_mw_per_hour * steps.hours as ramp_mw,
        coalesce(units.start_ramp_mw, ramp_mw) as start_mw,
        coalesce(units.stop_ramp_mw, ramp_mw) as stop_mw
    from ({{ unit_steps() }}) as steps
    inner join {{ ref('dispatched_units') }} as units on steps.unit = units.unit
),

judged as (
    select
        unit,
        start,
        case
            when mw is null then $$At {} {} has no schedule.$$
            when least(mw, regulation_mw, operating_mw) < -{{ slack }} then $$At {} {} is below zero.$$
            when mw + reserve_mw > available_mw + {{ slack }} then $$At {} {} exceeds its availability.$$
            when not is_on and greatest(mw, reserve_mw - base_mw) > {{ slack }}
                then $$At {} {} generates or holds reserve while off.$$
            when is_on and mw < least(minimum_mw, available_mw) - {{ slack }} then $$At {} {} is below its minimum.$$
            when forced_mw is not null and mw < least(greatest(forced_mw, minimum_mw), available_mw) - {{ slack }}
                then $$At {} {} gives less than it must.$$
            when regulation_mw > most_regulation_mw + {{ slack }} or operating_mw > most_operating_mw + {{ slack }}
                then $$At {} {} holds more reserve than it can.$$
            when is_on and was_on and above_mw + reserve_mw - above_before > ramp_mw + {{ slack }}
                then $$At {} {} rises faster than its ramp.$$
            when is_on and was_on and above_before - above_mw > ramp_mw + lost_mw + {{ slack }}
                then $$At {} {} falls faster than its ramp.$$
            when
                is_on
                and not was_on
                and mw + reserve_mw > start_mw + {{ slack }}
                and above_mw + reserve_mw > {{ slack }}
                then $$At {} {} starts above its ramp.$$
            when
                was_on
                and not is_on
                and available_mw > 0
                and mw_before > stop_mw + {{ slack }}
                and above_before > {{ slack }}
                then $$At {} {} stops from above its ramp.$$
            when is_on and hours_before < min_down_hours then $$At {} {} starts within its minimum down time.$$
            when not is_on and hours_before < min_up_hours and available_mw > 0
                then $$At {} {} stops within its minimum up time.$$
        end as fault
    from steps
),

faults as (
    select * from judged
    union all
    select
        turbines.unit,
        turbines.start,
        $$At {} {} pumps and generates for longer than the interval.$$ as fault
    from {{ source('solved', 'offer_dispatch') }} as pumping
    inner join {{ ref('dispatched_units') }} as pumps on pumping.unit = pumps.unit and pumps.role = 'pump'
    inner join steps as turbines on pumps.owner = turbines.unit and pumping.start = turbines.start
    where pumping.mw / pumps.capacity_mw + (turbines.mw + turbines.reserve_mw) / turbines.capacity_mw > 1.001
)

select format(fault, {{ stamp('start') }}, unit) as message
from faults
where fault is not null and {{ is_solved_now() }} and not {{ is_in_force('start') }}
