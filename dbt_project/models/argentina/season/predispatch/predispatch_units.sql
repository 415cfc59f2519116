with months as (
    select
        weekly.unit,
        weeks.month,
        weekly.band,
        weekly.role,
        factors.area,
        units.node,
        units.technology in {{ reserve_technologies() }} as is_assigned,
        coalesce(units.pump_mw, 0) as pump_mw,
        {% set offered_mw %}
            if(
                weekly.role = 'thermal',
                least(weekly.offered_mw, greatest(weekly.available_mw - weekly.taken_mw, 0)),
                weekly.offered_mw
            )
        {% endset %}
        {{ mean(scaled(offered_mw, '1 - weekly.primary_share')) }} as offered_mw,
        {% set taken_mw %}
            if(weekly.role = 'hydro', 0, {{ smaller('weekly.taken_mw', 'weekly.available_mw') }})
        {% endset %}
        {{ mean(taken_mw) }} as taken_mw,
        {{ mean('factors.node_factor') }} as node_factor
    from {{ ref('weekly_units') }} as weekly
    inner join {{ ref('season_weeks') }} as weeks on weekly.week_start = weeks.week_start
    inner join {{ source('inputs', 'units') }} as units on weekly.unit = units.unit
    inner join {{ ref('weekly_factors') }} as factors
        on units.node = factors.node and weekly.week_start = factors.week_start and weekly.band = factors.band
    where {{ is_given('availability_offers') }}
    group by
        weekly.unit, weeks.month, weekly.band, weekly.role, factors.area, units.node, units.technology, units.pump_mw
),

costs as (
    select
        unit,
        month,
        band,
        min(cost) as cost
    from {{ ref('predispatch_costs') }}
    group by all
),

turbines as (
    select distinct
        unit,
        is_flat,
        {{ divide('pump_mwh_per_hm3', 'mwh_per_hm3') }} as pumping_ratio
    from {{ ref('weekly_turbines') }}
),

offers as (
    select
        months.unit as offer,
        months.unit,
        months.month,
        months.band,
        months.role,
        months.area,
        months.pump_mw,
        if(months.role = 'taken', least(months.offered_mw, months.taken_mw), months.offered_mw) as mw,
        if(months.role = 'thermal', {{ divide('costs.cost', 'months.node_factor') }}, 0) as cost
    from months
    left join costs on months.unit = costs.unit and months.month = costs.month and months.band = costs.band
    where months.is_assigned
    union all by name
    select
        'taken at ' || node as offer,
        month,
        band,
        'taken' as role,
        area,
        0 as pump_mw,
        sum(taken_mw) as mw,
        0 as cost
    from months
    where role = 'thermal' or not is_assigned
    group by area, node, month, band
    union all by name
    select
        'imported into ' || forecast.area as offer,
        hours.month,
        hours.band,
        'taken' as role,
        forecast.area,
        0 as pump_mw,
        {{ mean(not_below_zero('forecast.import_mw - forecast.demand_mw')) }} as mw,
        0 as cost
    from {{ ref('area_forecast') }} as forecast
    inner join {{ ref('season_hours') }} as hours on forecast.start = hours.start
    where {{ is_given('availability_offers') }}
    group by forecast.area, hours.month, hours.band
    having bool_or(forecast.import_mw > forecast.demand_mw)
)

select
    offers.offer,
    offers.unit,
    offers.month,
    offers.band,
    offers.role,
    offers.area,
    offers.pump_mw,
    coalesce(turbines.is_flat, false) as is_flat,
    turbines.pumping_ratio,
    {{ six_places('offers.mw') }} as mw,
    {{ six_places('offers.cost') }} as cost
from offers
left join turbines on offers.unit = turbines.unit
