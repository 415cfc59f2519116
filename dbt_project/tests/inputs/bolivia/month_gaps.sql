with weather as (
    select
        {{ file_of('temperatures') }} as file,
        null as line,
        units.plant,
        {{ stamp('min(conditions.start)') }} as since
    from {{ ref('unit_conditions') }} as conditions
    inner join {{ source('inputs', 'units') }} as units on conditions.unit = units.unit
    where
        not conditions.has_temperature
        and conditions.unit in (
            select ratings.unit from {{ source(
            'inputs', 'unit_ratings'
        ) }} as ratings
            group by ratings.unit
            having count(*) > 1
        )
    group by units.plant
),

agents as (
    select
        agents.*,
        agents.agent in (
            select peaks.agent from {{ source('inputs', 'peak_demand') }} as peaks
            where {{ touches_month('peaks') }}
        ) as has_peak,
        agents.kind in {{ consumer_kinds() }} as is_consumer,
        supplier.kind as supplier_kind
    from {{ source('inputs', 'agents') }} as agents
    left join {{ source('inputs', 'agents') }} as supplier on agents.behind = supplier.agent
),

deals as (
    select
        contracts.*,
        agents.is_consumer,
        'transmitter' in (agents.kind, sellers.kind) as has_transmitter
    from {{ source('inputs', 'contracts') }} as contracts
    inner join agents on contracts.buyer = agents.agent
    inner join agents as sellers on contracts.seller = sellers.agent
),

forced as (
    select
        spans.*,
        units.technology,
        units.minimum_mw,
        units.capacity_mw
    from {{ source('inputs', 'forced_generation') }} as spans
    inner join {{ source('inputs', 'units') }} as units on spans.unit = units.unit
)

{{ problems(
    ref('recognised_costs'), 'not is_current',
    "$$The declaration of {}, or its plant's reference price, ends before the month does.$$", 'unit',
    '$$Extend it in unit_declarations or fuel_references.$$'
) }}
union all
{{ problems(
    'weather', 'true',
    '$${} has no temperature from {}.$$', 'plant, since',
    '$$Give one for every hour in temperatures.$$'
) }}
union all
{{ problems(
    'agents', "kind not in ('generator', 'distributor', 'large_user', 'transmitter')",
    '$${} is of a kind that these rules do not know.$$', 'agent',
    '$$An unregulated consumer is a large_user.$$'
) }}
union all
{{ problems(
    'agents', 'is_consumer <> has_peak and ' ~ is_given_now('peak_demand'),
    '$${} is a consumer with no peak, or has one and is no consumer.$$', 'agent',
    '$$List every consumer in peak_demand, and nobody else.$$'
) }}
union all
{{ problems(
    'deals', "kind = 'reserve' or seller = buyer or has_transmitter"
    ~ " or (kind <> 'fixed' and (value > 1 or not is_consumer))",
    '$$The contract {} cannot be settled.$$', 'contract',
    "$$It is fixed, or a share or remainder of up to 1 of a consumer's demand, between two agents
    that do not transmit.$$"
) }}
union all
{{ problems(
    'forced', 'technology not in ' ~ thermal_technologies() ~ ' or coalesce(restriction, cause, cost::varchar) is not null'
    ~ ' or coalesce(mw, minimum_mw) not between 0.000001 and capacity_mw',
    '$${} cannot be forced so.$$', 'unit',
    '$$Give a thermal unit and its mw alone; who pays goes in responsible_consumers.$$'
) }}
union all
{{ problems(
    source('inputs', 'reserve_requirements'), "service not in ('primary', 'operating') or (service = 'primary' and (share is null or area is not null))",
    '$$These rules know no such need of {} reserve.$$', service_name('service'),
    "$$Give primary as the system's share, which every unit carries (ROME art. 19), or operating.$$"
) }}
union all
{{ problems(
    'agents', 'is_consumer and agent in (select unit from ' ~ source('inputs', 'units') ~ ')',
    '$${} is a consumer, and has the code of its own unit, so its demand has no meter.$$', 'agent',
    '$$Give the unit another code.$$'
) }}
union all
{{ problems(
    source('inputs', 'responsible_consumers'), 'agent not in (select agent from agents where is_consumer)',
    '$${} answers for a restriction, but is no consumer.$$', 'agent',
    '$$Name a distributor or a large_user (ROME art. 72).$$'
) }}
union all
{{ problems(
    'agents', "supplier_kind is not null and (kind <> 'large_user' or supplier_kind <> 'distributor')",
    '$${} cannot lie behind {}.$$', 'agent, behind',
    '$$Only a large_user lies behind another agent, and only behind a distributor.$$'
) }}
