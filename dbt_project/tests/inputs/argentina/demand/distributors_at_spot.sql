{{ config(severity='warn', meta={'not_for': ['programme']}) }}
select
    {{ file_of('seasonal_prices') }} as file,
    null as line,
    format($$There are no seasonal prices, so the {} distributors are billed at the spot price.$$, count(*)) as cause,
    $$Give this table to bill them as §2.4.6 says.$$ as remedy
from {{ source('inputs', 'agents') }}
where kind = 'distributor' and not {{ is_given('seasonal_prices') }}
having count(*) > 0
