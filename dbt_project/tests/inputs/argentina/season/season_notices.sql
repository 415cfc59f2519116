{{ config(severity='warn') }}
with facts as (
    select
        null as file,
        null as line,
        (
            select 3 - count(*) from {{ source('inputs', 'recorded_months') }} as recorded
            where recorded.month >= {{ months_on(first_day(), -4) }}
        ) as months_lacking,
        (
            select 3 - count(distinct zones.month) from {{ source('inputs', 'recorded_zones') }} as zones
            where zones.month >= {{ months_on(first_day(), -4) }}
        ) as without_services,
        not exists (select 1 from {{ source('inputs', 'recorded_differences') }})
        and {{ optional_parameter('forecast_difference_mwh') }} is null as lacks_additional_price,
        (
            select count(distinct shapes.agent) from {{ ref('forecast_shapes') }} as shapes
            where not shapes.is_its_own)
            as borrowed,
        (
            select count(distinct costs.unit) from {{ ref('seasonal_costs') }} as costs
            where costs.origin <> 'last_year')
            as unmoved,
        (
            select count(distinct prices.plant || prices.fuel) from {{ ref('season_fuel_prices') }} as prices
            where prices.origin = 'latest'
        )
            as held,
        (
            select count(distinct scenarios.demand_factor) < 2 or count(distinct scenarios.availability_factor) < 2
            from {{ source('inputs', 'season_scenarios') }} as scenarios
        ) as is_fixed,
        (
            select count(*) from {{ source('inputs', 'agents') }} as agents
            where
                agents.kind = 'distributor'
                and agents.agent not in (select ratios.agent from {{ ref('applied_tariff_ratios') }} as ratios)
        ) as without_ratios,
        (
            select count(*) from range(1, 200) as back (years)
            where
                {{ first_day() }} - to_years(back.years)
                >= (select min(past.valid_from) from {{ source('inputs', 'inflow_history') }} as past)
                and {{ first_day() }} - to_years(back.years - 1)
                <= (select max(past.valid_to) from {{ source('inputs', 'inflow_history') }} as past)
        ) - (select count(distinct used.year) from {{ ref('historical_inflows') }} as used) as years_dropped,
        not exists (select 1 from {{ ref('contingent_bids') }}) as has_no_bids,
        {{ is_given('availability_offers') }} as has_reserves
)

{{ problems(
    'facts', 'months_lacking > 0',
    '$$Of the three months that the quarter adjusts for, the record lacks {}.$$', 'months_lacking',
    "$$Their deviations from local prices and costs of services are left out; the funds' balances hold them.$$"
) }}
union all
{{ problems(
    'facts', 'borrowed > 0',
    '$$Some consumers take the typical days of another month: {} in all.$$', 'borrowed',
    '$$Give theirs in demand_shapes.$$'
) }}
union all
{{ problems(
    'facts', 'unmoved > 0',
    '$$Some units lack a cost on record from a year before: {} in all.$$', 'unmoved',
    '$$They take their cost in the predispatch (Anexo 37 §5.1); `export seasonal_costs` shows which.$$'
) }}
union all
{{ problems(
    'facts', 'held > 0',
    '$$Some plants have a fuel with no forecast, which keeps its latest price: {} in all.$$', 'held',
    '$$Give them in fuel_prices or fuel_futures.$$'
) }}
union all
{{ problems(
    'facts', 'is_fixed',
    '$$Demand or availability is the same in every scenario.$$', none,
    '$$§2.4.3.2 then asks for a sensitivity run: vary both in season_scenarios.$$'
) }}
union all
{{ problems(
    'facts', 'has_reserves and without_ratios > 0',
    '$$Some distributors get no prices for tariffs, as their ratios are not on record: {} in all.$$', 'without_ratios',
    '$$Give them in tariff_ratios (§2.13.3).$$'
) }}
union all
{{ problems(
    'facts', 'years_dropped > 0',
    '$$Years of inflows in which some series has a gap are left out: {} in all.$$', 'years_dropped',
    '$$Fill the gaps in inflow_history.$$'
) }}
union all
{{ problems(
    'facts', 'has_reserves and has_no_bids',
    '$$No contingent reserve is offered, so all that is needed is foreseen at the power price.$$', none,
    '$$Give the offers in reserve_offers.$$'
) }}
union all
{{ problems(
    ref('season_reservoirs'), 'is_seasonal and not is_opening_given and opening_hm3 is not null',
    '$${} opens as it stood a month before the quarter.$$', 'reservoir',
    '$$Give the volume that is expected in reservoir_levels.$$'
) }}
union all
{{ problems(
    'facts', 'has_reserves and without_services > months_lacking',
    '$$Some of the three months that the quarter adjusts for had no charges for power: {} in all.$$',
    'without_services - months_lacking',
    '$$PESTSER leaves out their costs of services (§2.5.3.4.2).$$'
) }}
union all
{{ problems(
    'facts', 'lacks_additional_price',
    '$$There is no PERDEST, so the prices for tariffs leave it out.$$', none,
    '$$Set forecast_difference_mwh and forecast_difference_share (§2.4.7.2).$$'
) }}
