select
    unit,
    service,
    date,
    is_grave,
    unmet_share,
    barred_through
from {{ ref('known_unit_offences') }}
union all by name
select
    unit,
    service,
    week_start + 6 as date,
    bool_or(during_cuts) as is_grave,
    max(barred_through) as barred_through
from {{ source('solved', 'reserve_breaches') }}
group by unit, service, week_start
