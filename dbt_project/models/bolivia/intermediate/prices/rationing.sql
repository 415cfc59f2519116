with deficits as (
    select
        intervals.start,
        cuts.area as zone,
        {{ energy_of('sum(cuts.mw)') }} as mwh
    from {{ source('inputs', 'supply_cuts') }} as cuts
    inner join {{ ref('intervals') }} as intervals on {{ within('intervals.start', 'cuts') }}
    where cuts.cause = 'generation'
    group by intervals.start, cuts.area
    union all
    select
        solved.start,
        zones.zone,
        {{ energy_of('sum(solved.failure_mw)') }} as mwh
    from {{ source('solved', 'area_dispatch') }} as solved
    inner join {{ source('solved', 'area_prices') }} as zones on solved.area = zones.area and solved.start = zones.start
    where solved.failure_mw > 0 and not {{ is_given_now('supply_cuts') }}
    group by solved.start, zones.zone
),

node_zones as (
    select
        nodes.node,
        intervals.start,
        if({{ is_given_now('supply_cuts') }}, own.zone, zones.zone) as zone
    from {{ ref('node_areas') }} as nodes
    cross join (select distinct deficits.start from deficits) as intervals
    left join deficits as own on nodes.region = own.zone and intervals.start = own.start
    left join {{ source('solved', 'area_prices') }} as zones
        on nodes.area = zones.area and intervals.start = zones.start
),

demand as (
    select
        taken.agent,
        taken.start,
        zones.zone,
        sum(taken.mwh) as mwh
    from {{ ref('consumption') }} as taken
    inner join node_zones as zones on taken.node = zones.node and taken.start = zones.start
    where taken.mwh > 0 and taken.kind in {{ consumer_kinds() }}
    group by all
),

supplies as (
    select
        agent,
        start,
        sum(mwh) as mwh
    from (
        select
            parties.agent,
            energy.start,
            energy.mwh
        from {{ ref('energy') }} as energy
        inner join {{ ref('parties') }} as parties on energy.party = parties.unit
        union all
        select
            buyer as agent,
            start,
            mwh
        from {{ ref('contract_curves') }}
    )
    group by agent, start
),

backed as (
    select
        curves.buyer,
        curves.start,
        zones.zone,
        {{ rationed(
            'curves.mwh', 'greatest(coalesce(supplies.mwh, 0), 0)', 'curves.seller, curves.start',
            'curves.contract, curves.node'
        ) }}
            as mwh
    from {{ ref('contract_curves') }} as curves
    inner join node_zones as zones on curves.node = zones.node and curves.start = zones.start
    left join supplies on curves.seller = supplies.agent and curves.start = supplies.start
),

wanted as (
    select
        demand.agent,
        demand.start,
        demand.zone,
        deficits.mwh as deficit_mwh,
        -- Meters read the demand that was left after a real cut, so the cut is added back. But where the dispatch was
        -- run on metered demand, its deficit is already a part of that demand.
        demand.mwh + if(
            {{ is_given_now('supply_cuts') }} or {{ is_given_now('demand_forecast') }},
            {{ part('deficits.mwh', 'demand.mwh', sum_over('demand.mwh', 'demand.start, demand.zone')) }},
            0
        ) as wanted_mwh,
        (
            select coalesce(sum(backed.mwh), 0) from backed
            where
                backed.buyer = demand.agent and backed.start = demand.start
                and backed.zone is not distinct from demand.zone
        ) as backed_mwh
    from demand
    inner join deficits on demand.start = deficits.start and demand.zone is not distinct from deficits.zone
),

uncovered as (
    select
        *,
        least(backed_mwh, wanted_mwh) as covered_mwh,
        wanted_mwh - covered_mwh as open_mwh,
        least(deficit_mwh, {{ sum_over('wanted_mwh - least(backed_mwh, wanted_mwh)', 'start, zone') }}) as spot_mwh
    from wanted
),

-- The deficit falls on uncovered demand first. Any deficit beyond that, as can happen behind a congested link, falls on
-- the demand that contracts cover.
cuts as (
    select
        *,
        {{ apportioned('spot_mwh', 'open_mwh', 'start, zone', 'agent') }}
        + {{ apportioned('deficit_mwh - spot_mwh', 'covered_mwh', 'start, zone', 'agent') }} as cut_mwh
    from uncovered
)

select
    agent,
    start,
    {{ six_places('sum(wanted_mwh)') }} as wanted_mwh,
    {{ six_places('sum(covered_mwh)') }} as covered_mwh,
    {{ six_places('sum(cut_mwh)') }} as cut_mwh
from cuts
group by agent, start
