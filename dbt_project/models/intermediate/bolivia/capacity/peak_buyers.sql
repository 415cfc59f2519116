-- One row per consumer and month that is settled: its peak as foreseen, and its demand at the month's highest. November
-- takes, for the year before, its demand at that year's highest (ROME arts. 1, 61).
with highest as (
    select * from {{ ref('system_load') }}
    order by mw desc, start asc
    limit 1
),

past_peak as (
    select month from {{ source('inputs', 'earlier_peak_buyers') }}
    order by system_mw desc, month asc
    limit 1
)

select
    {{ first_day() }} as month,
    given.agent,
    demand.node,
    {{ exact('given.mw') }} as billed_mw,
    coalesce(given.interruptible_mw, 0) as interruptible_mw,
    {{ power('greatest(demand.mwh, 0)') }} as coincident_mw,
    highest.mw as system_mw,
    {{ exact('given.mw') }} as mw
from {{ source('inputs', 'peak_demand') }} as given
cross join highest
inner join {{ ref('consumption') }} as demand on given.agent = demand.agent and highest.start = demand.start
where {{ touches_month('given') }}
union all by name
select
    earlier.month,
    earlier.agent,
    earlier.node,
    earlier.billed_mw,
    earlier.interruptible_mw,
    earlier.coincident_mw,
    earlier.system_mw,
    -- One that came or left took nothing at that hour.
    {{ exact('coalesce(given.final_mw, at_peak.coincident_mw, 0)') }} as mw
from {{ source('inputs', 'earlier_peak_buyers') }} as earlier
cross join past_peak
left join {{ source(
    'inputs', 'earlier_peak_buyers'
) }} as at_peak on earlier.agent = at_peak.agent and past_peak.month = at_peak.month
left join
    {{ source('inputs', 'peak_demand') }} as given
    on earlier.agent = given.agent and {{ within('earlier.month', 'given') }}
