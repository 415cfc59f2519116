{{ config(is_notice=true) }}
select
    null as file,
    null as line,
    format(
        'No earlier {} is on record, so this month''s own demand gives the paid hours (§2.5.2.2.2).',
        monthname(month_start)
    ) as cause,
    'To use published ones, give the table paid_hours.' as remedy
from {{ source('inputs', 'month') }}
where not {{ is_given('earlier_typical_demand') }} and not {{ is_given('paid_hours') }}
