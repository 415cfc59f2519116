with needed as (
    select
        service,
        start,
        mw
    from {{ ref('reserve_needs') }}
    where service <> 'primary'
    union all
    select
        'primary' as service,
        start,
        need_mw as mw
    from {{ ref('primary_needs') }}
),

assigned as (
    select
        service,
        start,
        sum(mw) as mw
    from {{ source('solved', 'assigned_reserves') }}
    group by service, start
    union all
    select
        won.service,
        intervals.start,
        sum(won.mw) as mw
    from {{ source('solved', 'auctioned_reserves') }} as won
    inner join {{ ref('intervals') }} as intervals on won.date = intervals.date
    group by won.service, intervals.start
)

select
    needed.service,
    needed.start,
    {{ six_places('sum(needed.mw)') }} as needed_mw,
    {{ six_places('coalesce(assigned.mw, 0)') }} as assigned_mw
from needed
left join assigned on needed.service = assigned.service and needed.start = assigned.start
group by needed.service, needed.start, assigned.mw
