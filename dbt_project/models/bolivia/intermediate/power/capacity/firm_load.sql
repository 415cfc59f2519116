with months as (
    select distinct
        month,
        not {{ is_this_month('month') }}
        and (select count(distinct month(metered.start)) from {{ source(
            'inputs', 'earlier_load'
        ) }} as metered) = 6 as is_metered
    from {{ ref('firm_offers') }}
),

given as (
    {{ as_of_each_month(source('inputs', 'load_curve'), 'earlier_firm_load', 'mw, hours') }}
),

metered as (
    select
        mw,
        {{ divide('24 * any_value(days)', 'any_value(intervals)') }} as hours
    from (
        select
            *,
            count(distinct cast(start as date)) over () as days,
            count(*) over () as intervals
        from {{ source('inputs', 'earlier_load') }}
    )
    group by start, mw
)

select
    months.month,
    given.mw,
    given.hours
from months
inner join given on months.month = given.month
where not months.is_metered
union all
select
    months.month,
    metered.mw,
    {{ six_places('metered.hours') }} as hours
from months
cross join metered
where months.is_metered
