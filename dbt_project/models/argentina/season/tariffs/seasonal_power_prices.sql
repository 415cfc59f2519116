{% set dispatched = required(balance('DISPATCHED_POWER_ACCOUNT'), 'a balance') %}
{% set reserve = required(balance('RESERVE_ACCOUNT'), 'a balance') %}
with demand as (
    select
        quarter,
    {% for name in ['paid_mwh', 'weighted_mw', 'ten_minute_mw', 'cold_mw', 'contingent_mw'] %}
        sum({{ name }}) as {{ name }},
        sum(if(is_distributor, {{ name }}, 0)) as distributors_{{ name }}{{ ',' if not loop.last }}
    {% endfor %}
    from {{ ref('quarter_demand') }}
    group by quarter
),

areas as (
    select
        demand.quarter,
        areas.area,
        sum(demand.weighted_mw) as weighted_mw
    from {{ ref('quarter_demand') }} as demand
    inner join {{ ref('service_areas') }} as areas on demand.node = areas.node
    group by demand.quarter, areas.area
    having sum(demand.weighted_mw) > 0
),

-- Everyone bears the SALMES of an area with no consumers.
services as (
    select
        demand.quarter,
        recorded.area is not null and areas.quarter is not null as is_areas,
        areas.area,
        sum(recorded.amount) as amount
    from {{ source('inputs', 'recorded_services') }} as recorded
    cross join demand
    left join areas
        on
            demand.quarter = areas.quarter and recorded.area is not null
            and areas.area is not distinct from (
                select max(split.area) from {{ ref('service_areas') }} as split
                where split.area = recorded.area
            )
    group by all
),

quarters as (
    {% set dispatched_to_recover %}sign * {{ dispatched }}{% endset %}
    {% set reserve_to_recover %}sign * {{ reserve }}{% endset %}
    {% set rest_to_recover %}
        sign * ({{ required(balance('POWER_FUND'), 'a balance') }} - {{ dispatched }} - {{ reserve }})
    {% endset %}
    select
        reserves.quarter,
        reserves.is_indicative,
        reserves.paid_hours,
        if(reserves.is_indicative, 0, -1) as sign,
        {{ shared_by(times('reserves.medium_term_mwh', setting('base_price')), 'demand.paid_mwh') }} as base,
        {{ shared_by(times('reserves.medium_term_mwh', setting('power_price - base_price')), 'demand.paid_mwh') }}
        + {{ shared_by(dispatched_to_recover, 'demand.distributors_paid_mwh') }} as reliability,
        {{ shared_by('reserves.ten_minute_pay + reserves.top_up_pay', 'demand.ten_minute_mw') }}
        + {{ shared_by('reserves.cold_pay', 'demand.cold_mw') }}
        + {{ shared_by('reserves.contingent_pay', 'demand.contingent_mw') }}
        + {{ shared_by(reserve_to_recover, 'demand.distributors_contingent_mw') }} as reserve,
        {{ shared_by('coalesce(services.amount, 0)', 'demand.weighted_mw') }} + {{ shared_by(
            rest_to_recover, 'demand.distributors_weighted_mw'
        ) }} as common_services
    from {{ ref('quarter_reserves') }} as reserves
    inner join demand on reserves.quarter = demand.quarter
    left join services on reserves.quarter = services.quarter and not services.is_areas
),

places as (
    select distinct area from {{ ref('service_areas') }}
),

prices as (
    {% for kind, price in [
        ('seasonal_base', 'base'), ('seasonal_reliability', 'reliability'), ('seasonal_reserve', 'reserve'),
        ('monthly_base', divide('base * paid_hours', 3)), ('monthly_reliability', divide('reliability * paid_hours', 3)),
    ] %}
        select
            quarter,
            is_indicative,
            '{{ kind }}' as kind,
            cast(null as varchar) as area,
            {{ exact(price) }} as price
        from quarters
        union all
    {% endfor %}
    select
        quarters.quarter,
        quarters.is_indicative,
        'seasonal_services' as kind,
        places.area,
        {% set services_price %}
            quarters.common_services + {{ shared_by('coalesce(services.amount, 0)', 'areas.weighted_mw') }}
        {% endset %}
        {{ exact(services_price) }} as price
    from quarters
    cross join places
    left join areas on quarters.quarter = areas.quarter and places.area is not distinct from areas.area
    left join
        services
        on quarters.quarter = services.quarter and services.is_areas and places.area is not distinct from services.area
)

select
    quarter,
    kind,
    area,
    is_indicative,
    {{ six_places('price') }} as price
from prices
