with mixes as (
    select
        unit,
        {{ file_of('fuel_use') }} as file,
        null as line,
        start,
        sum(share) as all_shares
    from {{ ref('forced_fuel_shares') }}
    where is_recorded
    group by unit, start
    having abs(all_shares - 1) > {{ parameter('fuel_share_tolerance') }}
)

{{ problems(
    ref('forced_fuel_shares'), 'cost is null and share > 0',
    'if(fuel is null, $${0} is forced or ordered to generate, and its cost is not known.$$, '
    ~ '$${0} is forced or ordered to generate, and its cost on {1} is not known.$$)',
    "unit, coalesce(fuel, '')", '$$Give cost in forced_generation, or the fuel prices that its CVPD needs.$$'
) }}
union all
{{ problems(
    'mixes', 'true qualify start = min(start) over (partition by unit)',
    '$$The fuels of {} add up to {} at {}, when it is forced.$$',
    'unit, ' ~ figure('all_shares') ~ ', ' ~ stamp('start'),
    "$$Give each fuel's share of its energy, adding up to 1.$$"
) }}
