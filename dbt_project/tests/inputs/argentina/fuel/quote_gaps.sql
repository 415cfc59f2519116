{{ config(severity='warn') }}
select
    file,
    null as line,
    format(
        $${} has no quote for {} days on end; its price for {} is the mean of the {} there are.$$,
        product, longest_gap_days, strftime(fuel_month, '%Y-%m'), quoted_days
    ) as cause,
    $$Give every trading day from the 21st to the 20th (Anexo 13 §5.2.4).$$ as remedy
from {{ ref('new_york_prices') }}
where longest_gap_days > {{ parameter('max_quote_gap_days') }}
