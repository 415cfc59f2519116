{% set burned = '(select (plant, fuel) from ' ~ source('inputs', 'units') ~ ' inner join '
    ~ source('inputs', 'unit_fuels') ~ ' using (unit))' %}
{% for table in ['fuel_quotas', 'fuel_stocks'] %}
    {{ problems(
        source('inputs', table),
        '(plant, fuel) not in ' ~ burned ~ ' qualify line = min(line) over (partition by plant, fuel)',
        '$$No unit of {} burns {}.$$', 'plant, fuel',
        '$$Correct the plant or the fuel, or list the fuel in unit_fuels.$$'
    ) }}
    union all
{% endfor %}
{{ problems(
    ref('fuel_openings'), 'quantity is null', '$${} has no stock of {} to open the month with.$$', 'plant, fuel',
    "$$Add a count on the month's first day, or issue the month before.$$"
) }}
