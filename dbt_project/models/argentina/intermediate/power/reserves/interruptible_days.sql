with standing as (
    select
        offers.*,
        days.date,
        nodes.area as region,
        coalesce(list(offences.kind) filter (where offences.kind is not null), []) as lost
    from {{ source('inputs', 'interruptible_power') }} as offers
    inner join {{ ref('days') }} as days on {{ within('days.date', 'offers') }}
    inner join {{ source('inputs', 'agents') }} as agents on offers.agent = agents.agent
    inner join {{ source('inputs', 'nodes') }} as nodes on agents.node = nodes.node
    left join {{ ref('known_offences') }} as offences
        on offers.agent = offences.agent and days.date > offences.date and days.date <= offences.barred_through
    group by all
)

select
    standing.agent,
    standing.date,
    standing.region,
    {{ six_places(0) }} as operating_mw,
    if(list_contains(standing.lost, 'ten_minutes'), 0, coalesce(standing.ten_minute_mw, 0)) as ten_minute_mw,
    greatest(
        if(list_contains(standing.lost, 'ten_minutes'), 0, coalesce(standing.ten_minute_mw, 0)),
        if(list_contains(standing.lost, 'twenty_minutes'), 0, standing.twenty_minute_mw)
    ) as cold_mw,
    standing.mw as four_hour_mw
from standing
where not list_contains(standing.lost, 'one_hour') and standing.mw > 0
