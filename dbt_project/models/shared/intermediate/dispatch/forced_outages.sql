with spans as (
    select
        circuit as link,
        valid_from,
        valid_to
    from {{ source('inputs', 'line_limits') }}
    where cause = 'forced'
    union distinct
    select
        from_area || ' to ' || to_area as link,
        valid_from,
        valid_to
    from {{ source('inputs', 'link_limits') }}
    where cause = 'forced'
    union distinct
    select
        link,
        valid_from,
        valid_to
    from {{ source('inputs', 'earlier_outages') }}
),

marked as (
    select
        *,
        coalesce(max(valid_to) over earlier_spans < valid_from, true) as is_new
    from spans
    where valid_from < {{ month('month_end') }} and {{ is_dispatched() }}
    window earlier_spans as (
        partition by link order by valid_from, valid_to rows between unbounded preceding and 1 preceding
    )
),

numbered as (
    select
        *,
        count(*) filter (where is_new) over (partition by link order by valid_from, valid_to) as outage
    from marked
)

select
    link,
    min(valid_from) as valid_from,
    max(valid_to) as valid_to
from numbered
group by link, outage
