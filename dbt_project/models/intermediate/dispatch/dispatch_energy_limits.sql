-- One row per energy limit: the part of it that falls in the month, in proportion to its hours (Anexo 22 §6).
with clipped as (
    select
        limits.unit,
        greatest(limits.valid_from, {{ month('month_start') }}) as valid_from,
        least(limits.valid_to, {{ month('month_end') }}) as valid_to,
        limits.mwh,
        date_diff('hour', limits.valid_from, limits.valid_to) as whole_hours
    from {{ source('inputs', 'energy_limits') }} as limits
    where {{ touches_month('limits') }} and {{ is_dispatched() }}
)

select
    unit,
    valid_from,
    valid_to,
    {{ six_places(divide(times('mwh', "date_diff('hour', valid_from, valid_to)"), 'whole_hours')) }} as mwh
from clipped
