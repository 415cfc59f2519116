{{ config(severity='warn') }}
with recorded as (
    select
        store,
        max(start) + to_minutes({{ interval_minutes() }}) as until
    from {{ source('inputs', 'earlier_store_levels') }}
    group by store
)

select
    null as file,
    null as line,
    $$No month on record gives the losses, so the consumers' forecast demand is dispatched without any.$$ as cause,
    $$Give the parameter forecast_losses_share, or each area's demand with its losses in demand_forecast.$$ as remedy
from {{ ref('forecast_losses') }}
where
    share is null and not {{ has_network() }}
    and not {{ is_given_now('demand_forecast') }}
union all
select
    {{ file_of('demand_forecast') }} as file,
    null as line,
    format(
        $${} consumers, such as {}, have no forecast of their own. Where it matters, they share their area's equally.$$,
        count(distinct party), min(party)
    ) as cause,
    $$That decides their nodes' demand on lines, their flexible demand and their cuts. Give theirs in agent_forecasts.$$
        as remedy
from {{ ref('party_forecasts') }}
where basis = 'area_share'
having count(*) > 0
union all
select
    reservoirs.file,
    reservoirs.line,
    format(
        $$No programme gives the volume of {} on {}, so it opens with {} hm³, as it was on an earlier day.$$,
        reservoirs.reservoir, {{ first_day() }}, {{ figure('reservoirs.opening_hm3') }}
    ) as cause,
    $$Give that day's volume in reservoir_readings, or issue the programme of the day before.$$ as remedy
from {{ ref('reservoir_months') }} as reservoirs
left join recorded on recorded.store = {{ reservoir_store('reservoirs.reservoir') }}
anti join {{ source('inputs', 'reservoir_readings') }} as readings
    on reservoirs.reservoir = readings.reservoir and readings.date = {{ month('month_start') }}
where
    reservoirs.compensates is null and reservoirs.opening_hm3 is not null and day({{ month('month_start') }}) > 1
    and recorded.until is distinct from {{ month('month_start') }}
union all
select
    stocks.file,
    stocks.line,
    format(
        $$No programme gives the {} on {}, so it opens with {}, as if none had been burned lately.$$,
        {{ store_name('stocks.store') }}, {{ first_day() }}, {{ figure('stocks.quantity') }}
    ) as cause,
    $$Give that day's count in fuel_stocks, or issue the programme of the day before.$$ as remedy
from {{ ref('fuel_openings') }} as stocks
left join recorded on stocks.store = recorded.store
anti join {{ source('inputs', 'fuel_stocks') }} as counts
    on
        stocks.plant = counts.plant and stocks.fuel = counts.fuel and counts.kind = 'count'
        and counts.date = {{ month('month_start') }}
where
    stocks.quantity is not null and day({{ month('month_start') }}) > 1
    and recorded.until is distinct from {{ month('month_start') }}
union all
select
    min(meters.file) as file,
    min(meters.line) as line,
    format($${} is metered at several nodes, but its forecast is all put at {}.$$, meters.party, parties.node) as cause,
    $$If the nodes are in different areas, give each area's demand in demand_forecast.$$ as remedy
from {{ source('inputs', 'meters') }} as meters
inner join {{ ref('parties') }} as parties on meters.party = parties.party and meters.node <> parties.node
where not {{ is_given_now('demand_forecast') }}
group by meters.party, parties.node
