with by_zone as (
    select
        zone,
        start,
        sum({{ times('assigned_mwh - obliged_mwh', 'price') }}) as amount
    from {{ ref('primary_pay') }}
    where {{ has_power_charges() }}
    group by zone, start
),

weighted as (
    select
        areas.charged_area,
        areas.zone,
        areas.start,
        by_zone.amount,
        -- In the Market's zone, or in a zone with no demand, the area that names the zone bears it all.
        if(
            areas.is_market or sum(areas.demand_mw) over (partition by areas.zone, areas.start) = 0,
            cast(areas.area = areas.zone as integer),
            areas.demand_mw
        ) as weight
    from by_zone
    inner join {{ ref('dispatch_zones') }} as areas on by_zone.zone = areas.zone and by_zone.start = areas.start
),

shares as (
    select
        charged_area,
        amount,
        {{ divide('weight', sum_over('weight', 'zone, start')) }} as share
    from weighted
)

select
    charged_area,
    sum({{ scaled('amount', 'share') }}) as amount
from shares
group by charged_area
