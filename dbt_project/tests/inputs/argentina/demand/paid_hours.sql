{{ config(tags=['month', 'season']) }}
select
    min(file) as file,
    null as line,
    format(
        $$It lists {} hours, and {} are paid (§2.5.2.2.1).$$, count(*), {{ figure(parameter('paid_hours_per_week')) }}
    ) as cause,
    $$List just the paid hours of the typical week, or set the parameter paid_hours_per_week to their number.$$
        as remedy
from {{ source('inputs', 'paid_hours') }}
having count(*) not in (0, {{ parameter('paid_hours_per_week') }})
