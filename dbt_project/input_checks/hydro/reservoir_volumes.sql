{{ config(meta={'needs': ['reservoirs']}) }}
with recursive rivers as (
    select
        reservoir,
        downstream as reached
    from {{ source('inputs', 'reservoirs') }}
    union distinct
    select
        rivers.reservoir,
        below.downstream as reached
    from rivers
    inner join {{ source('inputs', 'reservoirs') }} as below on rivers.reached = below.reservoir
),

volumes as (
    select
        months.* exclude (file, line),
        coalesce(levels.file, months.file) as file,
        coalesce(levels.line, months.line) as line
    from {{ ref('reservoir_months') }} as months
    left join {{ source('inputs', 'reservoir_levels') }} as levels
        on months.reservoir = levels.reservoir and levels.month = {{ month('month_start') }}
    where months.compensates is null and months.minimum_hm3 <= months.maximum_hm3
)

{{ problems(
    source('inputs', 'reservoirs'), 'reservoir in (select reservoir from rivers where reservoir = reached)',
    "{}'s water would flow back into it.", 'reservoir', 'Correct downstream: a cascade has a last reservoir.'
) }}
union all
{{ problems(
    source('inputs', 'reservoirs'), 'minimum_hm3 > maximum_hm3', '{} has a minimum above its maximum.', 'reservoir',
    'Correct minimum_hm3 or maximum_hm3.'
) }}
union all
{{ problems(
    'volumes', 'opening_hm3 is null', '{} has no opening volume.', 'reservoir',
    'Give it in reservoir_levels, or issue the month before.'
) }}
{% for name in ['opening', 'closing', 'reserve'] %}
    union all
    {{ problems(
        'volumes', name ~ '_hm3 not between minimum_hm3 and maximum_hm3',
        "{}'s " ~ name ~ ' volume of {} hm³ is outside its {} to {}.',
        'reservoir, ' ~ figure(name ~ '_hm3') ~ ', ' ~ figure('minimum_hm3') ~ ', ' ~ figure('maximum_hm3'),
        'Correct it in reservoir_levels, or the limits in reservoirs.'
    ) }}
{% endfor %}
