{{ config(severity='warn', meta={'not_for': ['programme']}) }}
{% set is_unburned = '(plant, fuel) not in (select (priced.plant, priced.fuel) from priced)' %}
with priced as (
    select distinct
        plant,
        fuel
    from {{ ref('plant_fuel_prices') }}
),

used as (
    {{ with_unit('fuel_use') }}
),

burned as (
    select
        listed.*,
        units.technology
    from {{ source('inputs', 'unit_fuels') }} as listed
    inner join {{ source('inputs', 'units') }} as units on listed.unit = units.unit
)

{% for rows in [rows_of_month('fuel_prices'), source('inputs', 'freights')] %}
    {{ first_problems(
        rows, 'plant, fuel', is_unburned,
        '$$No unit of {} burns {}, so this price is not used.$$', 'plant, fuel',
        '$$Correct the plant or the fuel, or list the fuel in unit_fuels.$$'
    ) }}
    union all
{% endfor %}
{% for rows in ['used', 'burned'] %}
    {{ first_problems(
        rows, 'unit', 'technology not in ' ~ thermal_technologies(),
        '$${} is not a thermal unit, so its fuels are not used.$$', 'unit',
        '$$Remove them, or correct its technology in units.$$'
    ) }}
    {{ 'union all' if not loop.last }}
{% endfor %}
