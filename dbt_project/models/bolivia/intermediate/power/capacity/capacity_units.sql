{% set hottest = optional_parameter('probable_maximum_celsius') %}
with ratings as (
    {{ rating_brackets() }}
),

effective as (
    select
        ratings.unit,
        {% set rated_celsius %}coalesce({{ hottest }}, ratings.celsius){% endset %}
        {{ rated('capacity_mw', rated_celsius) }} as mw,
        {{ rated('heat_rate_100', rated_celsius) }} as heat_rate
    from ratings
    where coalesce({{ hottest }}, 999) >= ratings.from_celsius and coalesce({{ hottest }}, 999) < ratings.to_celsius
),

-- Firm capacity is assigned before the month, so nothing that happens in the month can change an offer (art. 60).
declared as (
    select
        costs.unit,
        {{ variable_cost('effective.heat_rate') }} as cost,
        costs.forced_outage_rate as outage_rate
    from {{ ref('recognised_costs') }} as costs
    inner join effective on costs.unit = effective.unit
    where costs.date = {{ first_day() }}
),

-- The time before a unit enters service, or after it leaves, counts as scheduled: it is not paid, and INDO excuses none
-- of it. Low water and external causes are not the unit's unavailability.
outages as (
    select
        spans.unit,
        sum(if(absent.unit is null, spans.maintenance_mw, spans.maintenance_mw + spans.forced_mw) * spans.minutes)
            as maintenance_mw_minutes,
        sum(if(absent.unit is null, spans.forced_mw, 0) * spans.minutes) as forced_mw_minutes,
        sum(if(absent.unit is null, 0, spans.minutes)) = 60 * {{ hours_in_month() }} as is_absent
    from (
        select
            *,
            date_diff('minute', {{ first_in_month('listed') }}, {{ end_in_month('listed') }}) as minutes
        from ({{ outage_spans(with_service=true) }}) as listed
        where {{ touches_month('listed') }}
    ) as spans
    left join {{ ref('units_out_of_service') }} as absent
        on spans.unit = absent.unit and {{ within('spans.valid_from', 'absent') }}
    group by spans.unit
),

high_block as (
    select
        energy.party as unit,
        {{ mean(power('greatest(energy.mwh, 0)')) }} as mw
    from {{ ref('energy') }} as energy
    inner join {{ ref('intervals') }} as intervals on energy.start = intervals.start and intervals.band = 'peak'
    group by energy.party
),

units as (
    select
        units.*,
        units.technology in {{ thermal_technologies() }} as is_thermal,
        if(is_thermal, units.unit, null) as alone,
        coalesce(outages.maintenance_mw_minutes, 0) as maintenance_mw_minutes,
        coalesce(outages.forced_mw_minutes, 0) as forced_mw_minutes,
        given.mw as given_mw,
        given.cold_reserve_mw
    from {{ source('inputs', 'units') }} as units
    left join outages on units.unit = outages.unit
    left join
        {{ source('inputs', 'firm_capacity') }} as given
        on units.unit = given.unit and {{ touches_month('given') }}
    where
        (units.technology in {{ reserve_technologies() }} and outages.is_absent is not true or given.unit is not null)
        and {{ is_given_now('peak_demand') }}
)

{% set all_minutes %}
    sum(units.capacity_mw) over (partition by units.plant, units.alone) * 60 * {{ hours_in_month() }}
{% endset %}
select
    {{ first_day() }} as month,
    units.unit,
    units.agent,
    units.node,
    units.is_thermal,
    {{ is_given_now('firm_capacity') }} as is_given,
    {{ six_places('coalesce(effective.mw, units.capacity_mw)') }} as capacity_mw,
    {{ six_places('if(units.is_thermal, declared.outage_rate, 0)') }} as outage_rate,
    {{ six_places('if(units.is_thermal, coalesce(semester.cost, declared.cost), 0)') }} as cost,
    {{ divide(sum_over('units.maintenance_mw_minutes', 'units.plant, units.alone'), all_minutes) }} as scheduled_share,
    {{ divide(sum_over('units.forced_mw_minutes', 'units.plant, units.alone'), all_minutes) }} as forced_share,
    {{ six_places('high_block.mw') }} as peak_mw,
    {{ exact('coalesce(units.given_mw, 0)') }} as given_mw,
    {{ exact('coalesce(units.cold_reserve_mw, 0)') }} as given_cold_mw
from units
left join effective on units.unit = effective.unit
left join declared on units.unit = declared.unit
left join high_block on units.unit = high_block.unit
left join {{ source('inputs', 'semester_costs') }} as semester on units.unit = semester.unit
union all by name
select
    earlier.month,
    earlier.unit,
    earlier.agent,
    earlier.node,
    earlier.is_thermal,
    earlier.is_given,
    earlier.capacity_mw,
    earlier.outage_rate,
    earlier.cost,
    earlier.scheduled_share,
    earlier.forced_share,
    earlier.peak_mw,
    if(given.final_mw > 0, 0, earlier.given_cold_mw) as given_cold_mw,
    coalesce(given.final_mw, earlier.given_mw) as given_mw
from {{ source('inputs', 'earlier_capacity_units') }} as earlier
left join
    {{ source('inputs', 'firm_capacity') }} as given
    on earlier.unit = given.unit and {{ within('earlier.month', 'given') }}
