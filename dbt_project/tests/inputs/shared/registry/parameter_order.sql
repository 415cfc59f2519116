{{ config(tags=['month', 'season']) }}
with faults as (
    select $$The bands do not follow one another as rest, peak, valley.$$ as cause
    where not {{ in_cycle(
        parameter('peak_first_hour'), parameter('rest_first_hour') ~ ' + 1', parameter('valley_first_hour')
    ) }} or {{ parameter('rest_first_hour') }} = {{ parameter('valley_first_hour') }}
    {% for name, steps in [('depth', [1, 2]), ('cost', [1, 2, 3])] %}
        {% for step in steps %}
            union all
            select
                format($${} is below {}.$$, 'failure_{{ step + 1 }}_{{ name }}', 'failure_{{ step }}_{{ name }}')
                    as cause
            where
                {{ parameter('failure_' ~ (step + 1) ~ '_' ~ name) }} < {{ parameter('failure_' ~ step ~ '_' ~ name) }}
        {% endfor %}
    {% endfor %}
)

select
    {{ file_of('parameters') }} as file,
    null as line,
    cause,
    $$Override these parameters together, so that they keep their order.$$ as remedy
from faults
