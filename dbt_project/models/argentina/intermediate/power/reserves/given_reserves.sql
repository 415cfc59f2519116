select
    given.unit,
    given.service,
    intervals.start,
    given.mw,
    given.price,
    given.offered_mw,
    given.obliged_mw,
    given.area as to_area,
    given.requester,
    given.file,
    given.line
from {{ source('inputs', 'reserve_assignments') }} as given
inner join {{ ref('intervals') }} as intervals on {{ within('intervals.start', 'given') }}
left join {{ ref('paid_intervals') }} as paid on intervals.start = paid.start
where
    paid.start is not null or given.service in ('primary', 'secondary') or given.service in {{ short_term_services() }}
