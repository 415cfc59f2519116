with quotas as (
    select
        quotas.plant,
        quotas.fuel,
        hours.week_start,
        count(*) as hours,
        sum({{ divide('quotas.quantity', "date_diff('hour', quotas.valid_from, quotas.valid_to)") }}) as quantity
    from {{ source('inputs', 'fuel_quotas') }} as quotas
    inner join {{ ref('season_hours') }} as hours on {{ within('hours.start', 'quotas') }}
    group by all
),

lengths as (
    {{ week_bands() }}
),

burning as (
    select
        costs.unit,
        costs.fuel,
        costs.week_start,
        costs.band,
        units.node,
        costs.cost_at_market as cost,
        {% set free_mw %}
            greatest({{ scaled('weekly.available_mw', '1 - weekly.regulating_share') }} - weekly.taken_mw, 0)
        {% endset %}
        {{ six_places(free_mw) }} as top_mw,
        {{ six_places(times('top_mw', fuel_per_mwh('burned', 'fuels'))) }} as hourly_burn,
        quotas.hours as limited_hours,
        lengths.week_hours as hours,
        quotas.quantity,
        units.plant
    from {{ ref('seasonal_costs') }} as costs
    inner join
        {{ ref('weekly_units') }} as weekly
        on costs.unit = weekly.unit and costs.week_start = weekly.week_start and costs.band = weekly.band
    inner join lengths on costs.week_start = lengths.week_start and costs.band = lengths.band
    inner join {{ source('inputs', 'units') }} as units on costs.unit = units.unit
    left join {{ source('inputs', 'unit_fuels') }} as burned on costs.unit = burned.unit and costs.fuel = burned.fuel
    left join {{ source('inputs', 'fuels') }} as fuels on costs.fuel = fuels.fuel
    left join quotas on units.plant = quotas.plant and costs.fuel = quotas.fuel and costs.week_start = quotas.week_start
    where costs.cost is not null
),

limited as (
    select
        *,
        {{ sum_over('hourly_burn', 'plant, fuel, week_start, band') }} as plant_burn,
        {% set fuelled_hours %}
            hours - limited_hours + least({{ divide('quantity', 'plant_burn') }}, limited_hours)
        {% endset %}
        if(quantity is null or plant_burn = 0, top_mw, {{ part('top_mw', fuelled_hours, 'hours') }}) as fuel_mw
    from burning
),

trades as (
    select
        offers.direction || ' ' || offers.offer as offer,
        offers.direction,
        agents.node,
        hours.week_start,
        hours.band,
        sum(offers.mw) as mwh,
        {{ divide(
            sum_of_products('offers.mw', 'offers.price'),
            'nullif(sum(offers.mw) filter (where offers.price is not null), 0)'
        ) }} as price
    from {{ source('inputs', 'border_offers') }} as offers
    inner join {{ source('inputs', 'agents') }} as agents on agents.agent = coalesce(offers.border, offers.agent)
    inner join {{ ref('season_hours') }} as hours on {{ within('hours.start', 'offers') }}
    group by offers.direction, offers.offer, agents.node, hours.week_start, hours.band
),

offers as (
    select
        unit || ' on ' || fuel as offer,
        'thermal' as kind,
        node,
        week_start,
        band,
        least(sum(fuel_mw) over cheapest_first, top_mw)
        - least(sum(fuel_mw) over cheapest_first - fuel_mw, top_mw) as mw,
        cost
    from limited
    window cheapest_first as (partition by unit, week_start, band order by cost, fuel)
    union all
    select
        'taken at ' || units.node as offer,
        'taken' as kind,
        units.node,
        weekly.week_start,
        weekly.band,
        sum({{ smaller('weekly.taken_mw', 'weekly.available_mw') }}) as mw,
        0 as cost
    from {{ ref('weekly_units') }} as weekly
    inner join {{ source('inputs', 'units') }} as units on weekly.unit = units.unit
    where weekly.role <> 'hydro'
    group by units.node, weekly.week_start, weekly.band
    union all
    select
        'imported at ' || contracts.node as offer,
        'taken' as kind,
        contracts.node,
        hours.week_start,
        hours.band,
        {{ divide('sum(contracts.mwh)', 'lengths.hours') }} as mw,
        0 as cost
    from {{ ref('forecast_contracts') }} as contracts
    inner join {{ ref('season_hours') }} as hours on contracts.start = hours.start
    inner join lengths on hours.week_start = lengths.week_start and hours.band = lengths.band
    where contracts.direction = 'import'
    group by contracts.node, hours.week_start, hours.band, lengths.hours
    union all
    select
        trades.offer || ' at ' || trades.node as offer,
        'trade' as kind,
        trades.node,
        trades.week_start,
        trades.band,
        {{ divide("if(trades.direction = 'import', trades.mwh, -trades.mwh)", 'lengths.hours') }} as mw,
        least(
            {{ divide('trades.price', 'factors.node_factor') }},
            if(
                trades.direction = 'export',
                (select {{ below_failure('min(steps.cost)') }} from {{ ref('season_failure_steps') }} as steps),
                null
            )
        ) as cost
    from trades
    inner join lengths on trades.week_start = lengths.week_start and trades.band = lengths.band
    inner join {{ ref('weekly_factors') }} as factors
        on trades.node = factors.node and trades.week_start = factors.week_start and trades.band = factors.band
)

select
    offers.offer,
    offers.week_start,
    offers.band,
    offers.kind,
    nodes.area,
    {{ six_places('offers.mw') }} as mw,
    {{ six_places('offers.cost') }} as cost
from offers
inner join {{ source('inputs', 'nodes') }} as nodes on offers.node = nodes.node
where offers.mw <> 0
