select
    day_type,
    hour,
    reason
from ({{ hours_to_pay(ref('typical_week')) }})
where not {{ is_given('paid_hours') }}
union all
select
    day_type,
    hour,
    'given' as reason
from {{ source('inputs', 'paid_hours') }}
