with demand as (
    select
        *,
        sum(demand_mw) over (partition by start) as system_mw
    from {{ ref('area_demand') }}
)

select
    demand.area,
    demand.start,
    if(needs.service = 'secondary', 'regulation', needs.service) as service,
    {% set needed_mw %}
        sum(
            {{ scaled('coalesce(needs.mw, 0)', 'if(needs.area is null, 1, demand.region_share)') }}
            + {{ times('coalesce(needs.share, 0)', 'if(needs.area is null, demand.system_mw, demand.demand_mw)') }}
        )
    {% endset %}
    {{ six_places(needed_mw) }} as mw
from demand
cross join {{ ref('dispatch_settings') }} as settings
inner join {{ source('inputs', 'reserve_requirements') }} as needs on {{ within('demand.start', 'needs') }}
where
    needs.service in ('secondary', 'operating')
    and (needs.area = demand.region or (needs.area is null and demand.area = settings.market_area))
group by demand.area, demand.start, needs.service
