{{ config(severity='warn', meta={'not_for': ['programme']}) }}
select
    null as file,
    null as line,
    format(
        $$Issued programmes price {} of the days. ROME art. 50 works the price out from the meters instead.$$,
        count(distinct programme)
    ) as cause,
    $$To follow that article, give the parameter prices_from_meters as 1.$$ as remedy
from {{ source('inputs', 'in_force_intervals') }}
where {{ parameter('prices_from_meters') }} = 0
having count(*) > 0
