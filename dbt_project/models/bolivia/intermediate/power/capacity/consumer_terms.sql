{% set amount = scaled(scaled('quantity', 'price'), 'factor') %}
with purchases as (
    select
        month,
        agent,
        node,
        sum(mw) as mw
    from (
        select
            month,
            agent,
            node,
            mw
        from {{ ref('peak_buyers') }}
        union all
        select
            month,
            buyer as agent,
            node,
            -mw as mw
        from {{ ref('peak_contracts') }}
    )
    group by month, agent, node
),

pools as (
    select
        month,
        sum(if(concept = 'cold_reserve_pay', {{ amount }}, 0)) as cold,
        sum(case concept
            when 'firm_capacity_pay' then {{ scaled(scaled('quantity', 'price'), '(1 - factor)') }}
            when 'generated_peak_pay' then -{{ amount }}
            else 0
        end) as unspent
    from {{ ref('generator_terms') }}
    group by month
),

buyers as (
    select
        buyers.month,
        buyers.agent,
        buyers.node,
        buyers.mw,
        {{ shared_by('pools.cold', sum_over('buyers.mw', 'buyers.month')) }} as cold_price,
        {{ shared_by('pools.unspent', sum_over('buyers.mw', 'buyers.month')) }} as credit_price
    from {{ ref('peak_buyers') }} as buyers
    inner join pools on buyers.month = pools.month
)

select
    {{ capacity_term(
        'peak_purchase', 'purchases.agent', '-purchases.mw', 'nodes.price', 'purchases.month', node='purchases.node',
        detail=detail_at('purchases.agent', 'purchases.node')
    ) }}
from purchases
left join {{ ref('capacity_nodes') }} as nodes on purchases.month = nodes.month and purchases.node = nodes.node
union all
select
    {{ capacity_term(
        'contract_peak_purchase', 'sold.seller', '-sold.mw', 'nodes.price', 'sold.month', node='sold.node',
        detail=detail_at('sold.buyer', 'sold.node', 'sold.contract')
    ) }}
from {{ ref('peak_contracts') }} as sold
left join {{ ref('capacity_nodes') }} as nodes on sold.month = nodes.month and sold.node = nodes.node
union all
select
    {{ capacity_term(
        'cold_reserve_charge', 'agent', '-mw', 'cold_price', node='node', detail=detail_at('buyers.agent', 'buyers.node')
    ) }}
from buyers
where cold_price <> 0
union all
select
    {{ capacity_term(
        'capacity_credit', 'agent', 'mw', 'credit_price', node='node', detail=detail_at('buyers.agent', 'buyers.node')
    ) }}
from buyers
where credit_price <> 0
