{{ config(meta={'damages': 'agent_forecasts'}) }}
with gaps as (
    select
        party,
        min(start) as first_gap
    from {{ ref('party_forecasts') }}
    where mwh is null
    group by party
)

select
    coalesce(units.file, agents.file) as file,
    coalesce(units.line, agents.line) as line,
    format(
        if(
            units.unit is null,
            $${} has no forecast at {}, and no month on record gives one. Its demand cannot be taken as zero.$$,
            $${} has no forecast at {}, and no month on record gives one. Its output cannot be taken as zero.$$
        ),
        gaps.party, {{ stamp('gaps.first_gap') }}
    ) as cause,
    if(
        units.unit is null,
        $$Give its demand in agent_forecasts, its area's in demand_forecast, or its demand_shapes and demand_outlook.$$,
        $$Give its output in unit_forecasts.$$
    ) || $$ Or issue an earlier month, or read an earlier month's draft with --chain.$$ as remedy
from gaps
left join {{ source('inputs', 'units') }} as units on gaps.party = units.unit
left join {{ source('inputs', 'agents') }} as agents on gaps.party = agents.agent
