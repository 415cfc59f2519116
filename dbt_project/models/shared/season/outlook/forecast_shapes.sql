with shapes as (
    select
        agent,
        month,
        day_type,
        hour,
        mw,
        true as is_given
    from {{ source('inputs', 'demand_shapes') }}
    union all by name
    select
        *,
        false as is_given
    from {{ source('inputs', 'recorded_shapes') }}
),

known as (
    select distinct
        agent,
        month,
        is_given
    from shapes
),

chosen as (
    select
        wanted.agent,
        wanted.month,
        known.month as known_month,
        known.is_given,
        coalesce(month(known.month) = month(wanted.month), false) as is_alike
    from {{ ref('forecast_energy') }} as wanted
    inner join known on wanted.agent = known.agent
    qualify row_number() over (
        partition by wanted.agent, wanted.month
        order by
            is_alike desc,
            known.is_given and (is_alike or known.month is null) desc,
            known.month is not distinct from wanted.month desc,
            known.month desc,
            known.is_given desc
    ) = 1
)

select
    chosen.agent,
    chosen.month,
    shapes.day_type,
    shapes.hour,
    shapes.mw,
    chosen.is_alike or chosen.known_month is null as is_its_own
from chosen
inner join shapes
    on
        chosen.agent = shapes.agent
        and chosen.known_month is not distinct from shapes.month
        and chosen.is_given = shapes.is_given
