with firm as (
    select
        start,
        sum(greatest(mwh, 0)) as import_mwh,
        sum(greatest(-mwh, 0)) as export_mwh
    from {{ ref('party_forecasts') }}
    where basis = 'contracts'
    group by start
),

items as (
    select
        output.start,
        units.technology as item,
        true as is_source,
        output.mw
    from {{ source('solved', 'dispatch') }} as output
    inner join {{ source('inputs', 'units') }} as units on output.unit = units.unit
    union all
    select
        chosen.start,
        if(offers.role = 'pump', 'pumping', offers.role) as item,
        offers.role in ('import', 'flexible') as is_source,
        chosen.mw
    from {{ source('solved', 'offer_dispatch') }} as chosen
    inner join {{ ref('dispatched_units') }} as offers on chosen.unit = offers.unit
    union all
    select
        start,
        unnest(['import', 'export', 'demand']) as item,
        unnest([true, false, false]) as is_source,
        unnest([{{ power('import_mwh') }}, {{ power('export_mwh') }}, -{{ power('export_mwh') }}]) as mw
    from firm
    union all
    select
        start,
        unnest(['failure', 'demand']) as item,
        unnest([true, false]) as is_source,
        unnest([failure_mw, demand_mw]) as mw
    from {{ source('solved', 'area_dispatch') }}
    union all
    select
        start,
        'losses' as item,
        false as is_source,
        losses_mw as mw
    from {{ source('solved', 'link_flows') }}
    union all
    -- The dispatch's demand includes the losses that it does not work out from lines.
    select
        areas.start,
        unnest(['losses', 'demand']) as item,
        false as is_source,
        unnest([1, -1]) * {{ part('areas.demand_mw', 'losses.share', '1 + losses.share') }} as mw
    from {{ source('solved', 'area_dispatch') }} as areas
    cross join {{ ref('forecast_losses') }} as losses
    where losses.share is not null and not {{ has_network() }}
),

-- What is left is the surplus of self-generators and other agents, less any firm import that could not be used.
balanced as (
    select * from items
    union all
    select
        start,
        'other' as item,
        true as is_source,
        sum(if(is_source, -mw, mw)) as mw
    from items
    group by start
    having abs(sum(if(is_source, -mw, mw))) > 0.01
),

by_interval as (
    select
        start,
        item,
        is_source,
        sum(mw) as mw
    from balanced
    group by start, item, is_source
)

select
    cast(start as date) as date,
    item,
    is_source,
    {{ energy_of('sum(mw)') }} as mwh,
    {{ six_places('max(mw)') }} as highest_mw
from by_interval
group by all
