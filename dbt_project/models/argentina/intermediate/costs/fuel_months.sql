with assigned as (
    select
        date,
        -- The month that holds four days of a week is the month of the week's Thursday.
        cast(date_trunc('month', week_start + 3) as date) as fuel_month,
        cast({{ parameter('quotes_last_day') }} as integer) as quotes_last_day
    from {{ ref('days') }}
)

select
    date,
    fuel_month,
    cast(fuel_month - interval 2 month as date) + quotes_last_day as first_quote,
    cast(fuel_month - interval 1 month as date) + quotes_last_day - 1 as last_quote
from assigned
