with taken as (
    select
        area,
        start,
        sum(mw) as mw,
        -- A dispatched plant's least flow is here too, but such a plant can store its water.
        min(unit) filter (where mw > 0 and unit not in (select units.unit from {{ ref('dispatched_units') }} as units))
            as river_unit
    from {{ ref('metered_output') }}
    group by area, start
),

decided as (
    select distinct
        units.area,
        energy.party,
        energy.start,
        -energy.mwh as mwh
    from {{ ref('dispatched_units') }} as units
    inner join {{ ref('interval_offers') }} as offers on units.unit = offers.unit
    inner join {{ ref('energy') }} as energy on units.owner = energy.party and offers.start = energy.start
    where units.role = 'pump' and energy.mwh < 0
    union distinct
    select
        parties.area,
        energy.party,
        energy.start,
        greatest(-energy.mwh, 0) - greatest(aside.mwh - energy.mwh, 0) as mwh
    from {{ ref('set_aside_energy') }} as aside
    inner join {{ ref('parties') }} as parties on aside.party = parties.party
    inner join {{ ref('energy') }} as energy on aside.party = energy.party and aside.start = energy.start
),

metered as (
    select
        areas.area,
        areas.start,
        -- Lines have losses of their own.
        greatest(case
            when areas.demand_mwh = 0 or {{ has_network() }} then areas.demand_mwh
            when {{ is_programme() }} then {{ scaled('areas.demand_mwh', '1 + coalesce(losses.share, 0)') }}
            else {{ divide(times('areas.demand_mwh', 'balance.generation_mwh'), 'balance.demand_mwh') }}
        end - coalesce(sum(decided.mwh), 0), 0) as mwh
    from {{ ref('area_energy') }} as areas
    left join {{ ref('energy_balance') }} as balance on areas.start = balance.start
    left join {{ ref('forecast_losses') }} as losses on true
    left join decided on areas.area = decided.area and areas.start = decided.start
    where {{ is_dispatched() }}
    group by areas.area, areas.start, areas.demand_mwh, balance.generation_mwh, balance.demand_mwh, losses.share
),

regions as (
    select distinct
        area,
        region
    from {{ ref('node_areas') }}
),

-- A region's forecast is shared among its areas by their metered demand, or evenly if they have none.
weighted as (
    select
        metered.area,
        regions.region,
        metered.start,
        {{ power('metered.mwh') }} as mw,
        if(sum(metered.mwh) over region_now = 0, 1, metered.mwh) as weight,
        if(sum(metered.mwh) over region_now = 0, count(*) over region_now, sum(metered.mwh) over region_now)
            as all_weights
    from metered
    inner join regions on metered.area = regions.area
    window region_now as (partition by regions.region, metered.start)
)

select
    weighted.area,
    weighted.start,
    weighted.region,
    {{ divide('weighted.weight', 'weighted.all_weights') }} as region_share,
    {% set demand_mw %}coalesce({{ scaled('forecast.mw', 'region_share') }}, weighted.mw){% endset %}
    {{ six_places(demand_mw) }} as demand_mw,
    {{ six_places('coalesce(taken.mw, 0)') }} as metered_mw,
    taken.river_unit
from weighted
left join taken on weighted.area = taken.area and weighted.start = taken.start
left join {{ source('inputs', 'demand_forecast') }} as forecast
    on weighted.region = forecast.area and {{ within('weighted.start', 'forecast') }}
