with supply_by_interval as (
    select
        buyer,
        start,
        sum(mwh) as mwh,
        sum(if(kind = 'share', value, 0)) as shares,
        count(*) filter (where kind = 'remainder') as remainders
    from {{ ref('expected_curves') }}
    group by buyer, start
),

reserve_by_interval as (
    select
        buyer,
        start,
        sum(value) as reserve_mw
    from {{ ref('contract_intervals') }}
    where kind = 'reserve'
    group by buyer, start
),

by_interval as (
    select * from supply_by_interval
    union all by name
    select * from reserve_by_interval
)

select
    buyer,
    sum(mwh) as mwh,
    {{ power('max(mwh)') }} as peak_mw,
    max(shares) as shares,
    max(remainders) as remainders,
    max(reserve_mw) as reserve_mw
from by_interval
group by buyer
