with past as (
    select
        reservoir,
        cast(unnest(range(valid_from, valid_to, interval 1 day)) as date) as date,
        m3_per_s
    from {{ source('inputs', 'inflow_history') }}
),

years as (
    select distinct year(date) as year from past
),

shifted as (
    select
        past.reservoir,
        days.date,
        years.year,
        past.m3_per_s
    from {{ ref('days') }} as days
    cross join years
    inner join past on past.date = days.date + to_years(years.year - year({{ first_day() }}))
),

whole as (
    select * from shifted
    qualify
        count(*) over (partition by year)
        = (select count(*) from {{ ref('days') }}) * (select count(distinct past.reservoir) from past)
)

select * from whole
qualify year < year({{ first_day() }}) or min(year) over () >= year({{ first_day() }})
