{{ config(meta={'row_by_row': true}) }}
{% for table, column in [('guaranteed_power', 'mw'), ('operated_power', 'mw'), ('pump_availability', 'available_mw')] %}
    select
        given.file,
        given.line,
        format(
            $${} MW is above the {} MW of {}.$$,
            {{ figure('given.' ~ column) }},
            {{ figure('units.capacity_mw') }},
            given.unit
        ) as cause,
        format($$Correct {} here, or capacity_mw in units.$$, '{{ column }}') as remedy
    from {{ source('inputs', table) }} as given
    inner join {{ source('inputs', 'units') }} as units on given.unit = units.unit
    where given.{{ column }} > units.capacity_mw and {{ touches_month('given') }}
    {{ 'union all' if not loop.last }}
{% endfor %}
