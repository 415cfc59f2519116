with critical as (
    select
        start as valid_from,
        start + to_minutes({{ interval_minutes() }}) as valid_to
    from {{ ref('programmed_cuts') }}
    where reason = 'interruptible'
    union all
    select
        valid_from,
        valid_to
    from {{ source('inputs', 'shortages') }}
    where kind = 'reserve'
)

select
    calls.unit,
    calls.service,
    calls.valid_from,
    calls.valid_to,
    greatest(calls.valid_to, calls.proven) as unpaid_until,
    {{ divide('calls.mw - calls.delivered_mw', 'calls.mw') }} as unmet_share,
    case
        when calls.service = 'reliability'
            then exists (
                select 1 from critical
                where critical.valid_from < calls.valid_to and critical.valid_to > calls.valid_from
            )
        when {{ in_force('ar-2002') }}
            then calls.delivered_mw < {{ times('calls.mw', optional_parameter('least_delivered_share')) }}
        else true
    end as is_grave,
    calls.file,
    calls.line
from {{ source('inputs', 'reserve_calls') }} as calls
where calls.delivered_mw < calls.mw and calls.valid_from < {{ month('month_end') }}
