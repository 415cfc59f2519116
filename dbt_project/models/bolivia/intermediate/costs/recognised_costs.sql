select
    units.unit,
    days.date,
    least(declared.fuel_price, reference.price) as fuel_price,
    {% set duty_ceiling %}
        case declared.duty
            when 'base' then {{ parameter('maintenance_ceiling_base') }}
            when 'mid_merit' then {{ parameter('maintenance_ceiling_mid_merit') }}
            when 'peak' then {{ parameter('maintenance_ceiling_peak') }}
            when 'dual_fuel' then {{ parameter('maintenance_ceiling_dual_fuel') }}
        end
    {% endset %}
    least(declared.maintenance_cost, coalesce(declared.maintenance_ceiling, {{ six_places(duty_ceiling) }}))
        as maintenance_cost,
    {% set own_use_factor %}
        if({{ parameter('own_use_as_loss') }} = 1, {{ divide(1, '1 - declared.own_use') }}, 1 + declared.own_use)
    {% endset %}
    {{ ratio(own_use_factor) }} as own_use_factor,
    declared.fuel_price as declared_fuel_price,
    declared.maintenance_cost as declared_maintenance_cost,
    reference.transport_tariff,
    declared.forced_outage_rate,
    coalesce(declared.sets_price, 'yes') = 'yes' as sets_price,
    days.date < declared.valid_to and days.date < reference.valid_to as is_current,
    declared.file,
    declared.line
from {{ source('inputs', 'units') }} as units
cross join {{ ref('days') }} as days
inner join {{ source(
    'inputs', 'unit_declarations'
) }} as declared on units.unit = declared.unit and days.date >= declared.valid_from
inner join {{ source(
    'inputs', 'fuel_references'
) }} as reference on units.plant = reference.plant and days.date >= reference.valid_from
where units.technology in {{ thermal_technologies() }}
qualify
    row_number() over (partition by units.unit, days.date order by declared.valid_from desc, reference.valid_from desc)
    = 1
