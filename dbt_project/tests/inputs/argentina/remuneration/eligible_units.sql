{% set tables = {
    'guaranteed_power': ("units.family = 'thermal'", 'thermal units'),
    'out_of_merit': ("units.family = 'thermal'", 'thermal units'),
    'pump_availability': ("units.technology = 'HB'", 'pumped storage'),
    'condenser_operation': ("units.technology = 'HB'", 'pumped storage'),
} %}
{% for table, (is_eligible, kind) in tables.items() %}
    select
        given.file,
        given.line,
        format('This table is for {{ kind }} that Res. 31/2020 pays, and {} is not among them.', given.unit) as cause,
        'Remove the row, or correct the unit''s technology and flags.' as remedy
    from {{ source('inputs', table) }} as given
    left join {{ ref('regulated_units') }} as units on given.unit = units.unit and {{ is_eligible }}
    where units.unit is null and {{ touches_month('given') }} and {{ in_force('ar-2020') }}
    union all
{% endfor %}
select
    file,
    line,
    format('{} is flagged as Yacyretá or Salto Grande, but is not a hydro unit of just one of them.', unit) as cause,
    'Correct its flags or its technology.' as remedy
from {{ ref('regulated_units') }}
where family = 'binational' and (technology <> 'HI' or list_has_all(flags, ['yacyreta', 'salto_grande']))
