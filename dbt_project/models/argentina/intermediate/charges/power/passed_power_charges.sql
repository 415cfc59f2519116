with curves as (
    select
        delivered.contract,
        delivered.seller,
        delivered.buyer,
        sum(delivered.mwh) as mwh
    from {{ ref('contract_energy') }} as delivered
    inner join {{ ref('paid_intervals') }} as paid on delivered.start = paid.start
    where delivered.kind <> 'reserve' and delivered.direction is null and {{ has_power_charges() }}
    group by all
),

clauses as (
    select
        contract,
        seller,
        buyer,
        unnest(['reserve', 'services']) as charge,
        unnest([sum(seller_takes_reserve), sum(seller_takes_services)]) as shares
    from (
        select
            contract,
            seller,
            buyer,
            cast(start as date) as date,
            max(seller_takes_reserve) as seller_takes_reserve,
            max(seller_takes_services) as seller_takes_services
        from {{ ref('contract_intervals') }}
        where kind <> 'reserve' and direction is null
        group by all
    )
    group by contract, seller, buyer
),

charges as (
    select
        agent,
        charge,
        sum(amount) as amount
    from {{ ref('initial_power_charges') }}
    where not is_export
    group by agent, charge
),

passed as (
    select
        curves.contract,
        curves.seller,
        curves.buyer,
        'dispatched_power' as charge,
        curves.mwh as quantity,
        prices.price,
        nodes.adaptation_factor as factor,
        '§4.11' as article
    from curves
    inner join {{ source('inputs', 'agents') }} as buyers on curves.buyer = buyers.agent
    inner join {{ source('inputs', 'nodes') }} as nodes on buyers.node = nodes.node
    inner join {{ ref('applied_power_prices') }} as prices on prices.kind = 'dispatched_power' and prices.price <> 0
    where curves.mwh > 0
    union all
    select
        clauses.contract,
        clauses.seller,
        clauses.buyer,
        clauses.charge,
        charges.amount as quantity,
        1 as price,
        {{ divide('clauses.shares', row_count(ref('days'))) }} as factor,
        '§4.13.1' as article
    from clauses
    inner join charges on clauses.buyer = charges.agent and clauses.charge = charges.charge
    where clauses.shares > 0
)

select
    unnest([passed.seller, passed.buyer]) as agent,
    passed.charge,
    passed.contract as detail,
    unnest([passed.quantity, -passed.quantity]) as quantity,
    {{ ratio('price') }} as price,
    {{ ratio('factor') }} as factor,
    'Res. 545/99 ' || passed.article as rule
from passed
