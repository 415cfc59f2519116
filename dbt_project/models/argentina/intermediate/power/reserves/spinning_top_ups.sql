with foreseen as (
    select
        reserves.party as unit,
        nodes.adaptation_factor,
        sum({{ times(energy_of('reserves.mw'), 'reserves.price') }}) as value
    from {{ ref('reserves') }} as reserves
    inner join {{ source('inputs', 'units') }} as units on reserves.party = units.unit
    inner join {{ source('inputs', 'nodes') }} as nodes on units.node = nodes.node
    where reserves.service = 'spinning' and not {{ is_regulated('reserves.party') }}
    group by reserves.party, nodes.adaptation_factor
),

earned as (
    select
        unit,
        sum(amount) as amount
    from (
        select
            unit,
            {{ scaled(sum_of_products('quantity', 'price'), 'adaptation_factor') }} as amount
        from {{ ref('reserve_pay') }}
        where is_paid_hour and service in ('regulating', 'operating', 'ten_minute')
        group by unit, adaptation_factor
    )
    group by unit
)

select
    foreseen.unit,
    {{ exact(scaled('foreseen.value', 'foreseen.adaptation_factor')) }} as foreseen_amount,
    {{ exact('coalesce(earned.amount, 0)') }} as earned_amount,
    greatest(foreseen_amount - earned_amount, 0) as amount
from foreseen
left join earned on foreseen.unit = earned.unit
