with hourly as (
    select
        *,
        {{ month_of('start') }} as month,
        {{ month_of('start') }} = max({{ month_of('start') }}) over () as is_latest
    from {{ source('inputs', 'recent_demand') }}
),

hindcast as (
    select
        *,
        count(*) filter (where not is_latest) over alike as earlier_days,
        if(
            earlier_days > 0,
            {{ divide('sum(demand_mwh) filter (where not is_latest) over alike', 'nullif(earlier_days, 0)') }},
            {{ divide('sum(demand_mwh) over alike - demand_mwh', 'nullif(count(*) over alike - 1, 0)') }}
        ) - demand_mwh as error_mwh
    from hourly
    window alike as (partition by typical_day, hour(start))
    qualify is_latest
)

select
    month,
    if(max(earlier_days) > 0, 'month_before', 'other_days') as method,
    {{ six_places(divide('sum(abs(error_mwh))', 'sum(demand_mwh)')) }} as mean_error,
    {{ six_places(divide('sum(error_mwh)', 'sum(demand_mwh)')) }} as bias,
    {{ six_places('max(abs(error_mwh))') }} as largest_error_mw
from hindcast
where error_mwh is not null and {{ is_programme() }}
group by month
having sum(demand_mwh) > 0
