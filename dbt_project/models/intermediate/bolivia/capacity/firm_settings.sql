-- One row: the grid's areas, and the exceedances that are tried (ROME arts. 56, 59).
{% set usual, step = parameter('firm_exceedance'), parameter('firm_exceedance_step') %}
with steps as (
    select distinct
        least(
            greatest({{ usual }} + {{ step }} * cast(steps.number as integer), {{ parameter(
                'firm_exceedance_lowest'
            ) }}),
            {{ parameter('firm_exceedance_highest') }}
        ) as exceedance
    from range(-1000, 1001) as steps (number)
),

areas as (
    select distinct
        if({{ is_given('lines') }}, node, area) as place,
        area as region
    from {{ source('inputs', 'nodes') }}
)

select
    list(place order by place) as areas,
    list(region order by place) as area_regions,
    list(distinct region order by region) as regions,
    (select list({{ ratio('steps.exceedance') }} order by steps.exceedance) from steps) as exceedances,
    {{ ratio(usual) }} as usual
from areas
