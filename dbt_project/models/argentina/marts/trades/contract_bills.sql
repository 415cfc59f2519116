with contracts as (
    select
        contracts.*,
        delivered.mwh,
        delivered.cut_mwh,
        reserves.available_mwh,
        reserves.contracted_mwh - reserves.available_mwh as unavailable_mwh,
        coalesce(contracts.firm_mw, firm.contracted_mw) as contracted_mw,
        paid.start is not null as is_paid
    from {{ ref('contract_intervals') }} as contracts
    inner join {{ ref('contract_energy') }} as delivered
        on
            contracts.contract = delivered.contract and contracts.start = delivered.start
            and contracts.unit is not distinct from delivered.unit
    left join {{ ref('reserve_deliveries') }} as reserves
        on
            contracts.contract = reserves.contract
            and contracts.unit = reserves.unit
            and contracts.start = reserves.start
    left join {{ ref('firm_trade') }} as firm on contracts.contract = firm.contract
    left join {{ ref('paid_intervals') }} as paid on contracts.start = paid.start
),

items as (
    select
        contract,
        seller,
        buyer,
        'energy' as item,
        mwh as quantity,
        energy_price as price
    from contracts
    union all
    select
        contract,
        seller,
        buyer,
        'power' as item,
        coalesce(available_mwh, {{ energy_of('contracted_mw') }}, mwh) as quantity,
        power_price as price
    from contracts
    where kind = 'reserve' or (is_paid and power_price is not null)
    union all
    select
        contract,
        seller,
        buyer,
        'unsupplied' as item,
        coalesce(unavailable_mwh, cut_mwh) as quantity,
        if(supply = 'guaranteed', -penalty_price, null) as price
    from contracts
    where coalesce(unavailable_mwh, cut_mwh) > 0
),

fees as (
    {{ standing_terms('terms.monthly_fee is not null') }}
),

month_length as (
    select count(*) as intervals from {{ ref('intervals') }}
)

select
    contract,
    seller,
    buyer,
    item,
    {{ six_places('sum(quantity)') }} as quantity,
    if(
        bool_and(price is not null or quantity = 0), {{ cents(sum_of_products('quantity', 'price')) }}, null
    ) as amount
from items
group by contract, seller, buyer, item
union all
select
    fees.contract,
    fees.seller,
    fees.buyer,
    'fee' as item,
    null as quantity,
    {{ cents(divide('sum(fees.monthly_fee)', 'month_length.intervals')) }} as amount
from fees
cross join month_length
group by fees.contract, fees.seller, fees.buyer, month_length.intervals
union all
select
    restriction as contract,
    generator as seller,
    agent as buyer,
    'forced_' || item as item,
    {% set shared_quantity %}sum({{ part('quantity', 'weight', 'all_weights') }}){% endset %}
    {{ six_places(shared_quantity) }} as quantity,
    {{ cents('sum(share)') }} as amount
from {{ ref('forced_shares') }}
where is_bilateral
group by restriction, generator, agent, forced_shares.item
