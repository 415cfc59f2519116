with breaches as (
    select
        agent,
        cast(start as date) as date,
        'flexible_demand' as kind
    from {{ ref('flexible_use') }}
    where excess_mwh > 0
    except
    select
        agent,
        date,
        kind
    from {{ ref('known_offences') }}
),

offences as (
    select
        agent,
        date,
        kind,
        during_cuts,
        barred_through
    from {{ ref('known_offences') }}
    union all
    select
        agent,
        date,
        kind,
        false as during_cuts,
        null as barred_through
    from breaches
)

select
    agent,
    date,
    kind,
    during_cuts,
    if(
        kind = 'flexible_demand'
        and date_diff('day', lag(date) over (partition by agent, kind order by date), date)
        < 7 * {{ parameter('flexible_memory_weeks') }},
        date + 7 * cast({{ parameter('flexible_ban_weeks') }} as integer),
        barred_through
    ) as barred_through
from offences
