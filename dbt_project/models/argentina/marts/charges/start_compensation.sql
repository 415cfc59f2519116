with starts as (
    select
        starts.*,
        units.agent,
        units.start_cost
    from {{ source('inputs', 'ordered_starts') }} as starts
    inner join {{ source('inputs', 'units') }} as units on starts.unit = units.unit
    where
        starts.restriction is null and not {{ is_regulated('starts.unit') }}
        and starts.valid_to > {{ month('month_start') }} and starts.valid_to <= {{ month('month_end') }}
        and starts.valid_from > {{ month('month_start') }} - interval 1 day
        and not exists (  -- A start for four-hour reserve is not compensated (later Anexo 36 §6.3.6).
            select 1 from {{ source('inputs', 'reserve_calls') }} as calls
            where
                calls.unit = starts.unit and calls.service = 'four_hour'
                and calls.valid_from < starts.valid_to and calls.valid_to > starts.valid_from
        )
),

peaks as (
    select
        starts.unit,
        starts.valid_from
    from starts
    inner join {{ ref('intervals') }} as intervals on intervals.band = 'peak'
    left join {{ ref('energy') }} as energy on starts.unit = energy.party and intervals.start = energy.start
    group by starts.unit, starts.valid_from, intervals.date
    having bool_and({{ within('intervals.start', 'starts') }} and {{ required('energy.mwh') }} > 0)
    union all
    -- This month's meters do not cover the last peak of the month before. A unit that was started before that peak,
    -- and is generating as this month begins, is assumed to have run through the peak.
    select
        starts.unit,
        starts.valid_from
    from starts
    inner join {{ ref('energy') }} as energy on starts.unit = energy.party and {{ is_this_month('energy.start') }}
    where {{ spans_earlier_peak('starts') }} and energy.mwh > 0
)

select
    {{ term(
        party='starts.agent', unit='starts.unit', start="date_trunc('hour', starts.valid_from)",
        detail="strftime(starts.valid_from, '%H:%M')", quantity=1, price='starts.start_cost',
        rule="'Res. 545/99 §3.7'", counterparty="'POWER_FUND'"
    ) }}
from starts
anti join peaks on starts.unit = peaks.unit and starts.valid_from = peaks.valid_from
