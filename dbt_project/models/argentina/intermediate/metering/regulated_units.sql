with sized as (
    select
        *,
        sum(capacity_mw) over (partition by plant) as plant_mw,
        case
            when technology = 'CC' then sum(capacity_mw) over (partition by plant, technology)
            when technology in ('HI', 'HB') then sum(capacity_mw) over (partition by plant, technology in ('HI', 'HB'))
            else capacity_mw
        end as size_mw
    from {{ source('inputs', 'units') }}
    where {{ in_force('ar-2020') }}
),

sorted as (
    select
        *,
        case
            when list_has_any(flags, ['yacyreta', 'salto_grande']) then 'binational'
            when technology in ('HI', 'HB') then 'hydro'
            when technology in {{ thermal_technologies() }} then 'thermal'
            else 'renewable'
        end as family,
        plant_mw <= {{ parameter('small_plant_up_to_mw') }} as is_in_small_plant
    from sized
    where not list_contains(flags, 'contracted')
)

select
    unit,
    agent,
    node,
    technology,
    flags,
    family,
    capacity_mw,
    size_mw,
    technology = 'DI' and is_in_small_plant as is_small_engine,
    case
        when family in ('binational', 'renewable') then family
        when technology = 'NU' then 'tv_large'
        when
            family = 'thermal' and list_contains(flags, 'small_plant') and is_in_small_plant
            and (technology = 'DI' or size_mw <= {{ parameter('small_plant_unit_up_to_mw') }})
            then lower(technology) || '_small_plant'
        when technology = 'DI' then 'di'
        {% for technology in ['cc', 'tv', 'tg'] %}
            when technology = '{{ technology | upper }}'
                then
                    if(
                        size_mw > {{ parameter('large_' ~ technology ~ '_above_mw') }},
                        '{{ technology }}_large',
                        '{{ technology }}_small'
                    )
        {% endfor %}
        when size_mw > {{ parameter('large_hydro_above_mw') }} then lower(technology) || '_large'
        when size_mw > {{ parameter('medium_hydro_above_mw') }} then lower(technology) || '_medium'
        when size_mw > {{ parameter('small_hydro_above_mw') }} or technology = 'HB' then lower(technology) || '_small'
        else 'hi_renewable'
    end as price_class,
    file,
    line
from sorted
