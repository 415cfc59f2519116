with settings as (
    select
        months.month,
        {{ parameter_in('months.month', 'firm_exceedance') }} as usual,
    {% for name in ['step', 'lowest', 'highest'] %}
        {{ parameter_in('months.month', 'firm_exceedance_' ~ name) }} as {{ name }}{{ ',' if not loop.last }}
    {% endfor %}
    from {{ ref('capacity_months') }} as months
),

steps as (
    select distinct
        settings.month,
        {% set exceedance %}
            least(
                greatest(settings.usual + settings.step * cast(steps.number as integer), settings.lowest),
                settings.highest
            )
        {% endset %}
        {{ ratio(exceedance) }} as exceedance
    from settings
    cross join range(-1000, 1001) as steps (number)
),

areas as (
    select distinct
        month,
        area,
        region
    from {{ ref('firm_places') }}
)

select
    settings.month,
    list(areas.area order by areas.area) as areas,
    list(areas.region order by areas.area) as area_regions,
    list(distinct areas.region order by areas.region) as regions,
    (
        select list(steps.exceedance order by steps.exceedance) from steps
        where steps.month = settings.month
    ) as exceedances,
    {{ ratio('settings.usual') }} as usual
from settings
inner join areas on settings.month = areas.month
group by settings.month, settings.usual
