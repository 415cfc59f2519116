with named as (
    select
        *,
        'base_price_' || price_class as base_parameter,
        case
            when family = 'thermal' then 'guaranteed_price_' || if(is_small_engine, 'engine_', '') || {{ season() }}
        end as guaranteed_parameter
    from {{ ref('regulated_units') }}
    where family <> 'renewable'
)

select
    named.unit,
    months.month,
    named.price_class,
    named.size_mw,
    months.operated_mwh,
    months.available_mw,
    months.maintenance_factor,
    usage.use_factor,
    usage.months_of_history,
    usage.use_multiplier,
    guaranteed.mw as guaranteed_mw,
    guaranteed.control,
    base.price as base_price,
    firm.price as guaranteed_price,
    named.base_parameter,
    named.guaranteed_parameter,
    named.file,
    named.line
from named
left join {{ ref('unit_months') }} as months on named.unit = months.unit
left join {{ ref('use_factors') }} as usage on named.unit = usage.unit
left join {{ source('inputs', 'guaranteed_power') }} as guaranteed
    on named.unit = guaranteed.unit and {{ within('months.month', 'guaranteed') }}
left join {{ ref('tariffs') }} as base on named.base_parameter = base.parameter
left join {{ ref('tariffs') }} as firm on named.guaranteed_parameter = firm.parameter
