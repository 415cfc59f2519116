with volumes as (
    select
        months.* exclude (file, line),
        coalesce(levels.file, months.file) as file,
        coalesce(levels.line, months.line) as line
    from {{ ref('reservoir_months') }} as months
    left join {{ source('inputs', 'reservoir_levels') }} as levels
        on months.reservoir = levels.reservoir and levels.month = {{ calendar_month() }}
    where months.compensates is null and months.minimum_hm3 <= months.maximum_hm3
)

{{ problems(
    'volumes', 'opening_hm3 is null', '$${} has no opening volume.$$', 'reservoir',
    '$$Give it in reservoir_levels, or issue the month before.$$'
) }}
{% for name, cause in [
    ('opening', "$${}'s opening volume of {} hm³ is outside its {} to {}.$$"),
    ('closing', "$${}'s closing volume of {} hm³ is outside its {} to {}.$$"),
    ('reserve', "$${}'s reserve volume of {} hm³ is outside its {} to {}.$$"),
] %}
    union all
    {{ problems(
        'volumes', name ~ '_hm3 not between minimum_hm3 and maximum_hm3',
        cause,
        'reservoir, ' ~ figure(name ~ '_hm3') ~ ', ' ~ figure('minimum_hm3') ~ ', ' ~ figure('maximum_hm3'),
        '$$Correct it in reservoir_levels, or the limits in reservoirs.$$'
    ) }}
{% endfor %}
