{{ config(severity='warn') }}
select
    given.file,
    min(given.line) as line,
    'Given prices stand as they are, and some of these are above spot_price_cap.' as cause,
    'Check that they are the prices that were paid, not marginal costs.' as remedy
from {{ source('inputs', 'market_prices') }} as given
where given.price > {{ optional_parameter('spot_price_cap') }} and {{ touches_month('given') }}
group by given.file
union all
select
    null as file,
    null as line,
    'The issued spot prices are kept, so changes to costs, node factors, the price cap or market_prices '
    || 'have no effect.' as cause,
    'To work them out again, use `run` without --keep-prices, or `correct --reprice`.' as remedy
where {{ is_given('issued_prices') }}
union all
select
    {{ file_of('lines') }} as file,
    null as line,
    'Prices are given, so no load flow runs, and node factors are those of nodes and node_factors.' as cause,
    'Check that they are the ones that were applied.' as remedy
where {{ is_given('lines') }} and not {{ is_dispatched() }}
