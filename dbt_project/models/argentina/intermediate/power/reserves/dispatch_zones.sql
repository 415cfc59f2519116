with market as (
    select area from {{ ref('node_areas') }}
    where node = {{ month('market_node') }}
),

given as (
    select
        prices.area,
        intervals.start,
        prices.price
    from {{ source('inputs', 'market_prices') }} as prices
    inner join {{ ref('intervals') }} as intervals on {{ within('intervals.start', 'prices') }}
),

line_losses as (
    select
        area,
        start,
        sum(losses_mw) * 0.5 as mw
    from (select
        unnest([from_area, to_area]) as area,
        start,
        losses_mw
    from {{ source('solved', 'link_flows') }})
    group by area, start
),

scheduled as (
    select
        parties.area,
        dispatch.start,
        sum(dispatch.mw) as mw
    from {{ source('solved', 'dispatch') }} as dispatch
    inner join {{ ref('parties') }} as parties on dispatch.unit = parties.party
    group by parties.area, dispatch.start
),

regions as (
    select distinct
        area,
        region
    from {{ ref('node_areas') }}
),

areas as (
    select
        metered.area,
        regions.region,
        metered.start,
        coalesce(solved.zone, if(given.price <> at_market.price, metered.area, market.area)) as zone,
        market.area as market_area,
        coalesce(dispatched.demand_mw, {{ power(
            part('metered.demand_mwh', 'greatest(balance.generation_mwh, balance.demand_mwh)', 'balance.demand_mwh')
        ) }}) as demand_mw,
        {{ six_places('coalesce(line_losses.mw, 0)') }} as line_losses_mw,
        if(dispatched.area is null, {{ power('metered.generation_mwh') }}, coalesce(scheduled.mw, 0)) as generation_mw,
        exists(
            select 1 from {{ source('inputs', 'supply_cuts') }} as cuts
            where
                cuts.cause = 'generation' and {{ within('metered.start', 'cuts') }}
                and coalesce(cuts.area, regions.region) = regions.region
        ) as has_cuts
    from {{ ref('area_energy') }} as metered
    cross join market
    inner join regions on metered.area = regions.area
    inner join {{ ref('energy_balance') }} as balance on metered.start = balance.start
    left join
        {{ source('solved', 'area_prices') }} as solved
        on metered.area = solved.area and metered.start = solved.start
    left join
        {{ source('solved', 'area_dispatch') }} as dispatched
        on metered.area = dispatched.area and metered.start = dispatched.start
    left join given on metered.area = given.area and metered.start = given.start
    left join given as at_market on market.area = at_market.area and metered.start = at_market.start
    left join line_losses on metered.area = line_losses.area and metered.start = line_losses.start
    left join scheduled on metered.area = scheduled.area and metered.start = scheduled.start
    where {{ has_power_charges() }}
)

select
    areas.area,
    areas.region,
    areas.start,
    areas.zone,
    areas.demand_mw,
    areas.line_losses_mw,
    areas.zone = areas.market_area as is_market,
    not is_market and {{ sum_over('generation_mw - demand_mw - line_losses_mw', 'zone, start') }} > 0 as is_exporting,
    bool_or(areas.has_cuts) over (partition by areas.zone, areas.start) as has_cuts,
    -- An area that is split off in any interval pays for its own primary regulation all month (§2.5.3.4.1).
    if(bool_and(areas.zone = areas.market_area) over (partition by areas.area), areas.market_area, areas.area)
        as charged_area
from areas
