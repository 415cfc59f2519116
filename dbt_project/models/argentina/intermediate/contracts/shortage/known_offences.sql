with listed as (
    select
        offences.agent,
        offences.date,
        offences.kind,
        offences.cost,
        offences.file,
        offences.line,
        coalesce(offences.during_cuts = 'yes', exists (
            select 1 from {{ source('inputs', 'supply_cuts') }} as cuts
            where cuts.cause <> 'spill' and cuts.valid_from < offences.date + 1 and cuts.valid_to > offences.date
        )) as during_cuts
    from {{ source('inputs', 'offences') }} as offences
    where offences.date < {{ month('month_end') }}
    union all by name
    select * from {{ source('inputs', 'earlier_offences') }}
),

merged as (
    select
        agent,
        date,
        kind,
        max(cost) as cost,
        bool_or(during_cuts) as during_cuts,
        max(file) as file,
        max(line) as line,
        lag(date) over (partition by agent, kind order by date) as date_before
    from listed
    group by agent, date, kind
),

judged as (
    select
        *,
        coalesce(if(
            kind = 'flexible_demand',
            date_diff('day', date_before, date) < 7 * {{ parameter('flexible_memory_weeks') }},
            date < date_before + to_months(cast({{ parameter('default_memory_months') }} as integer))
        ), false) as is_repeated
    from merged
)

select
    agent,
    date,
    kind,
    during_cuts,
    is_repeated,
    cost,
    if(kind in ('flexible_demand', 'short_notice'), 1, {{ by_gravity('default_factor') }}) as factor,
    cast(case
        when kind = 'flexible_demand' and is_repeated
            then date + to_weeks(cast({{ parameter('flexible_ban_weeks') }} as integer))
        when kind not in ('flexible_demand', 'short_notice')
            then date + to_months(cast({{ by_gravity('default_ban_months') }} as integer))
    end as date) as barred_through,
    file,
    line
from judged
