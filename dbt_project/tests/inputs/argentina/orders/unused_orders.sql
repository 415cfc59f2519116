{{ config(severity='warn') }}
with inferred as (
    select
        unit,
        file,
        min(line) as line,
        min(start) as start
    from {{ ref('forced_fuel_shares') }}
    where not is_recorded and not {{ is_dispatched() }}
    group by unit, file
    having count(distinct fuel) filter (where share > 0) > 1
),

lowest as (
    select min(price) as price from {{ ref('paid_intervals') }}
),

agreed as (
    select
        listed.*,
        units.capacity_mw,
        {{ six_places(times('lowest.price', 'nodes.adaptation_factor')) }} as cap
    from {{ rows_of_month('forced_agreements') }} as listed
    inner join {{ source('inputs', 'units') }} as units on listed.unit = units.unit
    inner join {{ source('inputs', 'nodes') }} as nodes on units.node = nodes.node
    cross join lowest
)

{{ problems(
    'inferred', 'true',
    '$${} is forced from {} and runs short of a fuel. It is taken to burn the cheapest one until that runs out.$$',
    'unit, ' ~ stamp('start'), '$$Give the fuels that it really burned in fuel_use, or its cost here (Anexo 14 §7).$$'
) }}
union all
{{ first_problems(
    rows_of_month('forced_generation'), 'unit', 'cost is not null and restriction is null and cause is null',
    '$${} is forced for its own needs, which earns no overcost, so its cost is not used.$$', 'unit',
    '$$To have it compensated, give a restriction or a cause (Anexo 14).$$'
) }}
union all
{{ problems(
    'agreed', "power_price > cap and above_caps is distinct from 'yes'",
    '$$The power of {} is agreed at {}, above the cap of {}, which is paid instead.$$',
    'unit, ' ~ figure('power_price') ~ ', ' ~ figure('cap'),
    '$$If the regulator allowed the higher price, write yes in above_caps (Anexo 14 §3.2).$$'
) }}
union all
{{ problems(
    'agreed', 'mw > capacity_mw',
    '$$The agreement asks {} MW of {}, and only its capacity of {} MW is paid.$$',
    figure('mw') ~ ', unit, ' ~ figure('capacity_mw'), '$$Correct mw here, or capacity_mw in units.$$'
) }}
{% for table, condition in [
    ('forced_generation', 'cost is not null'), ('forced_agreements', 'true'), ('ordered_starts', 'true'),
] %}
    union all
    {{ first_problems(
        rows_of_month(table), 'unit', condition ~ ' and ' ~ is_regulated('given.unit'),
        '$${} is paid by Res. 31/2020, so this row earns it no compensation.$$', 'unit',
        '$$If it sells by contract, flag it as contracted in units.$$'
    ) }}
{% endfor %}
