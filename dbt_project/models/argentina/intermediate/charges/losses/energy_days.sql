with by_node as (
    select
        parties.node,
        energy.start,
        sum(energy.mwh) as mwh
    from {{ ref('energy') }} as energy
    left join {{ ref('parties') }} as parties on energy.party = parties.party
    where {{ is_given('transport_income') }}
    group by parties.node, energy.start
),

valued as (
    select
        cast(by_node.start as date) as date,
        sum({{ times('by_node.mwh', '(1 + prices.node_factor)') }}) as twice_mwh,
        sum({{ times('by_node.mwh', required('prices.price', 'a price')) }}) as amount
    from by_node
    left join {{ ref('prices') }} as prices on by_node.node = prices.node and by_node.start = prices.start
    group by all
),

transport as (
    select
        days.date,
        sum({{ divide(
            'income.energy_amount + income.local_price_amount', "date_diff('day', income.valid_from, income.valid_to)"
        ) }}) as amount
    from {{ source('inputs', 'transport_income') }} as income
    inner join {{ ref('days') }} as days on {{ within('days.date', 'income') }}
    group by days.date
),

demand as (
    select
        date,
        sum(mwh) as mwh
    from {{ ref('charged_demand') }}
    group by date
)

select
    valued.date,
    {{ divide('valued.twice_mwh', 2) }} as difference_mwh,
    {% set difference %}valued.amount + {{ required('transport.amount', 'the income of transport') }}{% endset %}
    {{ exact(difference) }} as difference,
    {{ exact('coalesce(demand.mwh, 0)') }} as demand_mwh
from valued
left join transport on valued.date = transport.date
left join demand on valued.date = demand.date
