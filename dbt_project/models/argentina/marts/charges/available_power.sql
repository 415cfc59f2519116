with thermal as (
    select
        parts.unit,
        parts.part,
        parts.mw,
        parts.price,
        parts.factor,
        {% set parameter_names %}
            if(parts.part = 'base', power.base_parameter, power.guaranteed_parameter),
            if(power.control = 'monthly', 'monthly_control_tolerance', null),
            'use_factor_low',
            'use_factor_high',
            if(units.is_small_engine, 'lowest_use_multiplier_engine', 'lowest_use_multiplier')
        {% endset %}
        {{ priced_by(parameter_names) }} as parameters,
        if(power.guaranteed_mw is null, 'II §5.3', 'II §5.4') as article
    from {{ ref('power_parts') }} as parts
    left join {{ ref('unit_power') }} as power on parts.unit = power.unit
    left join {{ ref('regulated_units') }} as units on parts.unit = units.unit
    where parts.evaluation = 'month'
),

hydro_units as (
    select
        power.*,
        units.family,
        units.family = 'hydro' and units.technology = 'HI' and list_contains(units.flags, 'control_structures')
            as keeps_structures
    from {{ ref('unit_power') }} as power
    inner join {{ ref('regulated_units') }} as units on power.unit = units.unit
    where units.family in ('hydro', 'binational')
),

hydro as (
    select
        unit,
        'base' as part,
        {{ scaled('available_mw', 'maintenance_factor') }} as mw,
        base_price as price,
        {% set structures_factor %}if(keeps_structures, {{ parameter('control_structures_factor') }}, 1){% endset %}
        {{ scaled(parameter('hydro_maintenance_factor'), structures_factor) }} as factor,
        {{ priced_by(
            "base_parameter, 'hydro_maintenance_factor', if(keeps_structures, 'control_structures_factor', null)"
        ) }} as parameters,
        if(family = 'hydro', 'III §3.2', 'IV §2.3') as article
    from hydro_units
),

parts as (
    select * from thermal
    union all
    select * from hydro
)

select
    {{ term(
        party='units.agent', unit='parts.unit', detail='parts.part', quantity='parts.mw', price='parts.price',
        factor='parts.factor', parameters='parts.parameters', rule="'Res. 31/2020 Anexo ' || parts.article"
    ) }}
from parts
left join {{ ref('regulated_units') }} as units on parts.unit = units.unit
