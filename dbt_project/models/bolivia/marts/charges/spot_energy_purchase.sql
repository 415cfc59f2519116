with bought as (
    select
        agent,
        node,
        start,
        sum(mwh) as mwh,
        {{ worst_quality('quality') }} as quality
    from (
        select
            agent,
            node,
            start,
            mwh,
            quality
        from {{ ref('consumption') }}
        union all by name
        select
            buyer as agent,
            node,
            start,
            -mwh as mwh
        from {{ ref('contract_curves') }}
        union all by name
        select
            agent,
            node,
            start,
            -mwh as mwh
        from {{ ref('recognised_energy') }}
    )
    group by agent, node, start
)

select
    {{ spot_term(
        'bought.agent', '-bought.mwh', 'prices.price', 72, node='bought.node', start='bought.start',
        detail=detail_at('bought.agent', 'bought.node'), quality='bought.quality'
    ) }}
from bought
left join {{ ref('prices') }} as prices on bought.node = prices.node and bought.start = prices.start
where bought.mwh <> 0
