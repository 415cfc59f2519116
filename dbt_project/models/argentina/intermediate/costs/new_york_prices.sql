with months as (
    select distinct
        fuel_month,
        first_quote,
        last_quote
    from {{ ref('fuel_months') }}
),

quotes as (
    select
        months.fuel_month,
        months.last_quote,
        quotes.product,
        quotes.date,
        (quotes.low + quotes.high) * 0.5 as mid,
        lag(quotes.date, 1, months.first_quote - 1)
            over (partition by months.fuel_month, quotes.product order by quotes.date) as date_before,
        quotes.file
    from months
    inner join {{ source('inputs', 'fuel_quotes') }} as quotes
        on quotes.date between months.first_quote and months.last_quote
)

select
    fuel_month,
    product,
    {{ mean('mid') }} as price_usd,
    count(*) as quoted_days,
    greatest(max(date - date_before - 1), min(last_quote - date)) as longest_gap_days,
    min(file) as file
from quotes
group by fuel_month, product
