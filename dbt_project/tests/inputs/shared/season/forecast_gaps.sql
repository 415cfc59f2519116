with energy as (
    select
        {{ file_of('demand_outlook') }} as file,
        null as line,
        agent,
        count(*) as months,
        strftime(min(month), '%Y-%m') as since
    from {{ ref('forecast_energy') }}
    where mwh is null
    group by agent
),

shapes as (
    select
        {{ file_of('demand_shapes') }} as file,
        null as line,
        agent,
        strftime(min(month), '%Y-%m') as since
    from (
        select
            energy.agent,
            energy.month
        from {{ ref('forecast_energy') }} as energy
        left join {{ ref('forecast_shapes') }} as shapes on energy.agent = shapes.agent and energy.month = shapes.month
        group by energy.agent, energy.month, energy.mwh
        having count(shapes.mw) <> 168 or (energy.mwh > 0 and sum(shapes.mw) = 0)
    )
    group by agent
),

settings as (
    select
        *,
        {{ file_of('parameters') }} as file,
        null as line,
        {{ first_day() }} as since
    from {{ ref('season_settings') }}
)

{{ problems(
    'energy', 'true',
    "$${} has no demand for {} months, from {}, and last year's is not on record.$$", 'agent, months, since',
    '$$Give its energy for each of the twelve months in demand_outlook.$$'
) }}
union all
{{ problems(
    'shapes', 'true',
    '$${} has no typical week with all its 168 hours and some demand, from {}.$$', 'agent, since',
    '$$Give one in demand_shapes, or issue a month in which it is metered.$$'
) }}
union all
{{ problems(
    'settings', 'dollar is null',
    '$$There is no exchange rate on or before {}.$$', 'since',
    '$$Give one in exchange_rates.$$'
) }}
union all
{{ problems(
    'settings', 'losses_share is null',
    '$$No month before {} is on record, so losses are not known.$$', 'since',
    '$$Set the parameter forecast_losses_share.$$'
) }}
