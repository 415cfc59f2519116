with demand as (
    select
        region,
        start,
        sum(demand_mw) as mw,
        bool_or(is_market and has_cuts) as has_cuts
    from {{ ref('dispatch_zones') }}
    group by grouping sets ((region, start), (start))
)

select
    needs.service,
    needs.area,
    intervals.start,
    {% set needed_mw %}coalesce(needs.mw, 0) + {{ times('coalesce(needs.share, 0)', 'demand.mw') }}{% endset %}
    {{ six_places(needed_mw) }} as mw,
    needs.file,
    needs.line
from {{ source('inputs', 'reserve_requirements') }} as needs
inner join {{ ref('intervals') }} as intervals on {{ within('intervals.start', 'needs') }}
inner join demand on intervals.start = demand.start and needs.area is not distinct from demand.region
left join {{ ref('paid_intervals') }} as paid on intervals.start = paid.start
where
    needs.service not in (
        select given.service from {{ ref('given_reserves') }} as given
        where given.requester is null
    )
    and case needs.service
        when 'secondary' then not demand.has_cuts
        when 'cold' then {{ in_force('ar-2002') }} or (paid.start is not null and intervals.day_type = 'working')
        when 'four_hour' then intervals.band = 'peak'
        when 'contingent' then paid.start is not null
        when 'reliability' then paid.start is not null and intervals.day_type = 'working'
        else true
    end
