{{ config(tags=['month', 'season'], meta={'damages': 'reservoirs'}) }}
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
)

{{ problems(
    source('inputs', 'reservoirs'), 'reservoir in (select reservoir from rivers where reservoir = reached)',
    "$${}'s water would flow back into it.$$", 'reservoir', '$$Correct downstream: a cascade has a last reservoir.$$'
) }}
union all
{{ problems(
    source('inputs', 'reservoirs'), 'minimum_hm3 > maximum_hm3', '$${} has a minimum above its maximum.$$', 'reservoir',
    '$$Correct minimum_hm3 or maximum_hm3.$$'
) }}
