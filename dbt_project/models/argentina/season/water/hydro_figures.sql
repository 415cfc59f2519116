with plants as (
    select
        drawing.reservoir,
        sum(units.capacity_mw) as capacity_mw,
        {% set daily_hm3 %}sum({{ divide('units.capacity_mw * 24', 'drawing.mwh_per_hm3') }}){% endset %}
        {{ six_places(daily_hm3) }} as daily_hm3
    from {{ source('inputs', 'unit_reservoirs') }} as drawing
    inner join {{ source('inputs', 'units') }} as units on drawing.unit = units.unit
    group by drawing.reservoir
),

reaching as (
    select
        rivers.reached as reservoir,
        inflows.year,
        inflows.days,
        {{ divide('sum(inflows.historical_hm3) * inflows.days', 7) }} as hm3
    from {{ ref('natural_inflows') }} as inflows
    inner join {{ ref('rivers') }} as rivers on inflows.reservoir = rivers.reservoir
    group by rivers.reached, inflows.year, inflows.week_start, inflows.days
),

-- What the turbines cannot pass in its week is used later, as far as there is room to keep it.
yearly as (
    select
        reaching.reservoir,
        reaching.year,
        1 as weight,
        sum(reaching.hm3) as hm3,
        least(
            sum(reaching.hm3),
            sum(plants.daily_hm3 * reaching.days),
            sum(least(reaching.hm3, plants.daily_hm3 * reaching.days))
            + max(reservoirs.maximum_hm3 - reservoirs.minimum_hm3)
        ) as used_hm3
    from reaching
    inner join {{ source('inputs', 'reservoirs') }} as reservoirs on reaching.reservoir = reservoirs.reservoir
    left join plants on reaching.reservoir = plants.reservoir
    group by reaching.reservoir, reaching.year
),

firm as (
    select
        reservoir,
        {{ mean('hm3') }} as mean_hm3,
        min(used_hm3) filter (where exceeded <= {{ parameter('firm_energy_exceedance') }} * all_weight) as firm_hm3
    from ({{ with_exceedance('yearly', 'used_hm3', 'reservoir') }})
    group by reservoir
)

select
    reservoirs.reservoir,
    {{ six_places('coalesce(plants.capacity_mw, 0)') }} as capacity_mw,
    {{ six_places(shared_by(times('firm.firm_hm3', 'plants.capacity_mw * 24'), 'plants.daily_hm3')) }} as firm_mwh,
    {{ six_places(shared_by('reservoirs.maximum_hm3 - reservoirs.minimum_hm3', 'plants.daily_hm3')) }} as days,
    {{ six_places('firm.mean_hm3') }} as mean_inflow_hm3,
    (select max(needs.demand_mw) from {{ ref('forecast_needs') }} as needs) as peak_mw,
    (select sum(needs.demand_mw) from {{ ref('forecast_needs') }} as needs) as demand_mwh
from {{ source('inputs', 'reservoirs') }} as reservoirs
inner join firm on reservoirs.reservoir = firm.reservoir
left join plants on reservoirs.reservoir = plants.reservoir
