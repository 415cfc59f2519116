{{ config(severity='warn', meta={'not_for': ['rules_standing_alone']}) }}
select
    given.file,
    min(given.line) as line,
    $$Given prices stand as they are, and some of these are above spot_price_cap.$$ as cause,
    $$Check that they are the prices that were paid, not marginal costs.$$ as remedy
from {{ source('inputs', 'market_prices') }} as given
where given.price > {{ optional_parameter('spot_price_cap') }} and {{ touches_month('given') }}
group by given.file
