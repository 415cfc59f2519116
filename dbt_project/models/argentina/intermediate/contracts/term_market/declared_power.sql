with given as (
    select
        forecasts.agent,
        {{ power('max(forecasts.mwh)') }} as mw
    from {{ ref('forecast_demand') }} as forecasts
    inner join {{ ref('paid_intervals') }} as paid on forecasts.start = paid.start
    group by forecasts.agent
),

programmed as (
    select
        typical.agent,
        max(typical.mw) as mw
    from {{ source('inputs', 'programmed_demand') }} as typical
    inner join {{ ref('paid_hours') }} as paid on typical.day_type = paid.day_type and typical.hour = paid.hour
    group by typical.agent
)

select
    agents.agent,
    stated.declared_mw as stated_mw,
    -- A self-generator that gives neither a power nor a forecast is assumed to buy nothing, so the season's forecast
    -- is not used for it.
    coalesce(given.mw, if(agents.kind = 'self_generator' and stated_mw is null, null, programmed.mw)) as forecast_mw,
    greatest(stated_mw, forecast_mw) as declared_mw,
    stated.file,
    stated.line
from {{ source('inputs', 'agents') }} as agents
left join {{ source('inputs', 'agent_months') }} as stated
    on agents.agent = stated.agent and {{ is_this_month('stated.month') }}
left join given on agents.agent = given.agent
left join programmed on agents.agent = programmed.agent
where agents.kind in {{ consumers() }}
