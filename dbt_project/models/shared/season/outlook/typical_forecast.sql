with counted as (
    select
        {{ month_of('date') }} as month,
        typical_day as day_type,
        hour,
        band,
        count(*) as days
    from {{ ref('hours') }}
    group by all
),

factors as (
    select
        energy.agent,
        energy.month,
        {{ shared_by('energy.mwh', 'sum(shapes.mw * counted.days)') }} as factor
    from {{ ref('forecast_energy') }} as energy
    inner join {{ ref('forecast_shapes') }} as shapes on energy.agent = shapes.agent and energy.month = shapes.month
    inner join
        counted
        on shapes.month = counted.month and shapes.day_type = counted.day_type and shapes.hour = counted.hour
    group by energy.agent, energy.month, energy.mwh
)

select
    shapes.agent,
    shapes.month,
    shapes.day_type,
    shapes.hour,
    counted.band,
    counted.days,
    {{ six_places(scaled('shapes.mw', 'factors.factor')) }} as mw
from {{ ref('forecast_shapes') }} as shapes
inner join factors on shapes.agent = factors.agent and shapes.month = factors.month
inner join counted on shapes.month = counted.month and shapes.day_type = counted.day_type and shapes.hour = counted.hour
