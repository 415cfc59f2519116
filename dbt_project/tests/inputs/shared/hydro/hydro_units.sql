{% set units_where = '(select unit from ' ~ source('inputs', 'units') ~ ' where ' %}
{% set thermal = units_where ~ 'technology in ' ~ thermal_technologies() ~ ')' %}
{% set dispatched = '(select owner from ' ~ ref('dispatched_units') ~ ')' %}
{% set pumps = units_where ~ 'pump_mw > 0)' %}
{% set dispatch_it = '$$Give it a water value, an energy limit or a reservoir, or remove this.$$' %}
{% for table, cause in [
    ('water_values', '$${} has a water value, but is thermal.$$'),
    ('water_offers', '$${} has a water value, but is thermal.$$'),
    ('unit_reservoirs', '$${} has a reservoir, but is thermal.$$'),
    ('downstream_limits', '$${} has a downstream limit, but is thermal.$$'),
] %}
    {{ problems(
        source('inputs', table), 'unit in ' ~ thermal ~ ' qualify line = min(line) over (partition by unit)',
        cause, 'unit', "$$Remove it, or correct the unit's technology in units.$$"
    ) }}
    union all
{% endfor %}
{% for table in ['downstream_limits', 'forced_generation'] %}
    {{ problems(
        source('inputs', table), touches_month('given') ~ ' and ' ~ is_dispatched() ~ ' and unit not in ' ~ dispatched,
        '$${} is taken at its meter, so the dispatch cannot keep it to this.$$', 'unit', dispatch_it
    ) }}
    union all
{% endfor %}
{{ problems(
    source('inputs', 'downstream_limits'), 'minimum_mw > maximum_mw', '$${} has a minimum above its maximum.$$', 'unit',
    '$$Correct minimum_mw or maximum_mw.$$'
) }}
union all
{{ problems(
    source('inputs', 'units'),
    'pump_mw > 0 and ' ~ is_dispatched() ~ ' and unit not in (select unit from ' ~ source('inputs', 'unit_reservoirs')
    ~ ') and unit not in (select unit from ' ~ source('inputs', 'water_values') ~ ' where pumping_value is not null)'
    ~ ' and (unit not in ' ~ units_in('pumping_offers') ~ ' or unit not in ' ~ units_in('water_offers') ~ ')',
    '$${} has pumps, but nothing says when to run them.$$', 'unit',
    '$$Give it a reservoir, or a pumping value beside its water value, or empty pump_mw.$$'
) }}
{% for table, condition in [('water_values', 'pumping_value is not null'), ('pumping_offers', 'true')] %}
    union all
    {{ problems(
        source('inputs', table),
        condition ~ ' and unit not in ' ~ pumps ~ ' qualify line = min(line) over (partition by unit)',
        '$${} has a pumping value, but no pumps.$$', 'unit', '$$Give its pump_mw in units.$$'
    ) }}
{% endfor %}
union all
{{ problems(
    source('inputs', 'water_values'), 'pumping_value >= value',
    '$${} would pump at a price at which it also generates.$$', 'unit',
    '$$The pumping value must be below the water value.$$'
) }}
union all
{{ problems(
    source('inputs', 'unit_reservoirs'), 'unit in ' ~ pumps ~ ' and coalesce(pump_mwh_per_hm3, 0) < mwh_per_hm3',
    '$${} has pumps, and no pump_mwh_per_hm3 as high as its mwh_per_hm3.$$', 'unit',
    '$$Give what pumping takes: at least what the same water generates.$$'
) }}
