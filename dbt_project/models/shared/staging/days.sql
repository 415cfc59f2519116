with whole_weeks as (
    select
        cast(unnest(range(
            date_trunc('week', month_start),
            date_trunc('week', month_end - interval 1 day) + interval 7 day,
            interval 1 day
        )) as date) as date
    from {{ source('inputs', 'month') }}
),

typed as (
    select
        whole_weeks.date,
        cast(date_trunc('week', whole_weeks.date) as date) as week_start,
        case
            when calendar.day_type is not null then calendar.day_type
            when holidays.date is not null or isodow(whole_weeks.date) = 7 then 'holiday'
            when isodow(whole_weeks.date) = 6 then 'half_day'
            else 'working'
        end as day_type
    from whole_weeks
    left join {{ source('inputs', 'calendar') }} as calendar on whole_weeks.date = calendar.date
    left join {{ source('inputs', 'holidays') }} as holidays on whole_weeks.date = holidays.date
),

counted as (
    select
        date,
        week_start,
        day_type,
        count(*) filter (where day_type = 'working') over (partition by week_start) as working_days_in_week
    from typed
)

select
    date,
    day_type,
    case
        when day_type <> 'working' then day_type
        when isodow(date) > 5 then 'friday'  -- a weekend day that is worked has no shape of its own
        else lower(dayname(date))
    end as typical_day,
    week_start,
    working_days_in_week
from counted
where date >= {{ month('month_start') }} and date < {{ month('month_end') }}
