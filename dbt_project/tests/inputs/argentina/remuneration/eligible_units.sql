{% set for_thermal = '$$This table is for thermal units that Res. 31/2020 pays, and {} is not among them.$$' %}
{% set for_pumped = '$$This table is for pumped storage that Res. 31/2020 pays, and {} is not among them.$$' %}
{% set tables = {
    'guaranteed_power': ("units.family = 'thermal'", for_thermal),
    'out_of_merit': ("units.family = 'thermal'", for_thermal),
    'pump_availability': ("units.technology = 'HB'", for_pumped),
    'condenser_operation': ("units.technology = 'HB'", for_pumped),
} %}
{% for table, (is_eligible, cause) in tables.items() %}
    select
        given.file,
        given.line,
        format({{ cause }}, given.unit) as cause,
        $$Remove the row, or correct the unit's technology and flags.$$ as remedy
    from {{ source('inputs', table) }} as given
    left join {{ ref('regulated_units') }} as units on given.unit = units.unit and {{ is_eligible }}
    where units.unit is null and {{ touches_month('given') }} and {{ in_force('ar-2020') }}
    union all
{% endfor %}
select
    file,
    line,
    format($${} is flagged as Yacyretá or Salto Grande, but is not a hydro unit of just one of them.$$, unit) as cause,
    $$Correct its flags or its technology.$$ as remedy
from {{ ref('regulated_units') }}
where family = 'binational' and (technology <> 'HI' or list_has_all(flags, ['yacyreta', 'salto_grande']))
