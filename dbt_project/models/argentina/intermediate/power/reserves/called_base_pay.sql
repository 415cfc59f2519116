with called as (
    select
        calls.unit,
        days.date,
        max(least(calls.mw, calls.delivered_mw)) as mw
    from {{ source('inputs', 'reserve_calls') }} as calls
    inner join {{ ref('days') }} as days on calls.valid_from < days.date + 1 and calls.valid_to > days.date
    where calls.service <> 'reliability' and {{ in_force('ar-2002') }} and {{ has_reserves() }}
    group by calls.unit, days.date
)

select
    called.unit,
    paid.start,
    {{ energy_of('called.mw - coalesce(base.mw, 0)') }} as quantity,
    paid.price
from called
inner join {{ ref('paid_intervals') }} as paid on called.date = cast(paid.start as date)
left join
    {{ ref('given_reserves') }} as base
    on called.unit = base.unit and paid.start = base.start and base.service = 'medium_term'
where called.mw > coalesce(base.mw, 0) and not {{ is_regulated('called.unit') }}
