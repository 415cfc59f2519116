with areas as (
    select distinct
        area,
        region,
        charged_area
    from {{ ref('dispatch_zones') }}
),

bought as (
    select
        kind,
        charged_area,
        sum(if(kind = 'services', {{ times('quantity', 'adaptation_factor') }}, quantity)) as quantity
    from {{ ref('power_purchases') }}
    where not is_spared
    group by grouping sets ((kind, charged_area), (kind))
),

costs as (
    select
        kind,
        area,
        sum(amount) as amount
    from {{ ref('power_costs') }}
    group by kind, area
),

unit_costs as (
    select
        bought.kind,
        bought.charged_area,
        {% set bought_quantity %}nullif({{ six_places('bought.quantity') }}, 0){% endset %}
        {{ divide('coalesce(costs.amount, 0)', bought_quantity) }} as price
    from bought
    left join costs on bought.kind = costs.kind and bought.charged_area is not distinct from costs.area
    where not {{ has_published_prices() }}
),

prices as (
    select
        overall.kind,
        areas.area,
        overall.price + coalesce(own.price, 0) as price
    from unit_costs as overall
    left join areas on overall.kind = 'services'
    left join unit_costs as own on overall.kind = own.kind and areas.charged_area = own.charged_area
    where overall.charged_area is null
    union all by name
    select
        given.kind,
        areas.area,
        given.price,
        given.file,
        given.line
    from {{ source('inputs', 'power_prices') }} as given
    left join areas on given.kind like '%services' and coalesce(given.area, areas.area) in (areas.area, areas.region)
    where {{ touches_month('given') }} and (given.area is null or areas.area is not null)
    qualify
        row_number() over (
            partition by given.kind, areas.area order by given.area is null, given.area <> areas.area
        ) = 1
)

select
    kind,
    area,
    {{ ratio('price') }} as price,
    file,
    line
from prices
