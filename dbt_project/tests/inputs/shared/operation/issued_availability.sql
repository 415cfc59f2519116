{{ config(severity='warn', meta={'not_for': ['programme']}) }}
-- An hour is allowed, because a redispatch begins only with the interval after a breakdown.
select
    null as file,
    null as line,
    format(
        '{} has {} hours, from {}, in which the issued schedule gives it more than it had available.',
        issued.unit, {{ figure(energy_of('count(*)')) }}, {{ stamp('min(issued.start)') }}
    ) as cause,
    'The issued prices hold. If a redispatch is missing, `despacho objection` shows what it would change.' as remedy
from {{ source('inputs', 'in_force_dispatch') }} as issued
inner join {{ ref('unit_availability') }} as available
    on issued.unit = available.unit and issued.start = available.start
where issued.mw > available.available_mw + 0.01
group by issued.unit, cast(issued.start as date)
having {{ energy_of('count(*)') }} > 1
