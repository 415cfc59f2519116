with hourly as (
    select
        units.agent,
        units.unit,
        units.family = 'thermal' as is_thermal,
        peaks.start,
        peaks.tier,
        if(is_thermal, {{ not_below_zero('operation.mwh') }}, operation.operated_mwh) as mwh,
        operation.quality,
        'peak_price_' || if(is_thermal, 'thermal', units.price_class) as price_parameter,
        concat('peak_factor_', peaks.tier, '_', {{ season() }}) as factor_parameter
    from {{ ref('peak_hours') }} as peaks
    inner join {{ ref('unit_operation') }} as operation on peaks.start = operation.start
    inner join {{ ref('regulated_units') }} as units on operation.unit = units.unit
    where units.family in ('thermal', 'hydro')
)

select
    {{ term(
        party='hourly.agent', unit='hourly.unit', start='hourly.start', detail="'HMRT-' || hourly.tier",
        quantity=divide('hourly.mwh', parameter('peak_hours_per_tier')), price='tariffs.price', factor='factors.value',
        quality='hourly.quality',
        parameters=priced_by("hourly.price_parameter, hourly.factor_parameter, 'peak_hours_per_tier'"),
        rule="'Res. 31/2020 Anexo ' || if(hourly.is_thermal, 'II §5.9', 'III §3.3')"
    ) }}
from hourly
left join {{ ref('tariffs') }} as tariffs on hourly.price_parameter = tariffs.parameter
left join {{ source('inputs', 'parameters_in_force') }} as factors on hourly.factor_parameter = factors.parameter
