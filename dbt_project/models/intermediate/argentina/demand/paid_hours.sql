-- One row per hour of the typical week in which power is paid: the steep rises, then the highest demands, up to
-- the weekly number (§2.5.2.2.3). Published hours stand as they are.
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
