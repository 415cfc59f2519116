with counts as (
    select
        plant,
        fuel,
        date,
        {{ exact('quantity') }} as quantity
    from {{ source('inputs', 'fuel_stocks') }}
    where kind = 'count' and date >= {{ month('month_start') }}
    union distinct
    select
        plant,
        fuel,
        {{ first_day() }} as date,
        quantity
    from {{ ref('fuel_openings') }}
    where quantity is not null
),

latest_counts as (
    select
        counts.plant,
        counts.fuel,
        days.date,
        max(counts.date) as since,
        arg_max(counts.quantity, counts.date) as quantity
    from counts
    inner join {{ ref('days') }} as days on counts.date <= days.date
    group by counts.plant, counts.fuel, days.date
),

-- All that was supplied from the start of the quota, or from the last count, up to each interval.
supplies as (
    select
        quotas.plant,
        quotas.fuel,
        'quota' as kind,
        quotas.valid_from as since,
        intervals.start,
        {{ months_part('quotas.quantity', 'quotas') }} as supplied
    from {{ source('inputs', 'fuel_quotas') }} as quotas
    inner join {{ ref('intervals') }} as intervals on {{ within('intervals.start', 'quotas') }}
    union all
    select
        counted.plant,
        counted.fuel,
        'stock' as kind,
        counted.since,
        intervals.start,
        counted.quantity + coalesce(sum(deliveries.quantity), 0) as supplied
    from latest_counts as counted
    inner join {{ ref('intervals') }} as intervals on counted.date = intervals.date
    left join {{ source('inputs', 'fuel_stocks') }} as deliveries
        on
            counted.plant = deliveries.plant and counted.fuel = deliveries.fuel and deliveries.kind = 'delivery'
            and deliveries.date between counted.since and counted.date
    group by counted.plant, counted.fuel, counted.since, intervals.start, counted.quantity
),

cheapest as (
    select
        units.plant,
        costs.unit,
        costs.date,
        costs.band,
        first(costs.fuel order by costs.cost, costs.fuel) as fuel
    from {{ ref('costs') }} as costs
    inner join {{ source('inputs', 'units') }} as units on costs.unit = units.unit
    where units.plant in (select supplies.plant from supplies)
    group by units.plant, costs.unit, costs.date, costs.band
),

needs as (
    select
        cheapest.plant,
        cheapest.fuel,
        intervals.start,
        sum({{ scaled(not_below_zero('energy.mwh'), fuel_per_mwh('burned', 'fuels')) }}) as needed
    from cheapest
    inner join {{ ref('intervals') }} as intervals on cheapest.date = intervals.date and cheapest.band = intervals.band
    inner join {{ ref('energy') }} as energy on cheapest.unit = energy.party and intervals.start = energy.start
    inner join {{ source('inputs', 'unit_fuels') }} as burned
        on cheapest.unit = burned.unit and cheapest.fuel = burned.fuel
    inner join {{ source('inputs', 'fuels') }} as fuels on cheapest.fuel = fuels.fuel
    group by cheapest.plant, cheapest.fuel, intervals.start
),

balances as (
    select
        supplies.*,
        {{ six_places('coalesce(needs.needed, 0)') }} as quantity,
        supplies.supplied - sum(quantity) over (
            partition by supplies.plant, supplies.fuel, supplies.kind, supplies.since order by supplies.start
        ) as balance
    from supplies
    left join needs on supplies.plant = needs.plant and supplies.fuel = needs.fuel and supplies.start = needs.start
),

-- What was lacking earlier was made up with another fuel, so a later delivery does not go to pay it back.
remaining as (
    select
        *,
        balance + quantity - least(min(balance) over (
            partition by plant, fuel, kind, since order by start rows between unbounded preceding and 1 preceding
        ), 0) as left_before
    from balances
)

select
    plant,
    fuel,
    start,
    {% set covered_share %}
        min(if(
            quantity = 0, cast(left_before > 0 as integer), {{ divide('least(left_before, quantity)', 'quantity') }}
        ))
    {% endset %}
    {{ ratio(covered_share) }} as share
from remaining
group by plant, fuel, start
