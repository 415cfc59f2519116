with priced as (
    select
        * exclude (kind),
        case kind
            when 'dispatched_power' then 'dispatched_power' when 'services' then 'services' else 'reserve'
        end as charge,
        unnest(case
            when not is_seasonal then [kind]
            when kind = 'dispatched_power' then ['seasonal_base', 'seasonal_reliability']
            when kind = 'services' then ['seasonal_services']
            when kind = 'ten_minute' then ['seasonal_reserve']
            else []
        end) as price_kind
    from {{ ref('power_purchases') }}
    where not is_spared
),

traded as (
    select
        shares.party,
        shares.trader as agent,
        shares.share
    from {{ source('inputs', 'traded_shares') }} as shares
    where {{ touches_month('shares') }}
),

payers as (
    select * from traded
    union all
    select
        agents.agent as party,
        agents.agent,
        1 - coalesce(sum(traded.share), 0) as share
    from {{ source('inputs', 'agents') }} as agents
    left join traded on agents.agent = traded.party
    group by agents.agent
),

charges as (
    select
        payers.agent,
        priced.node,
        priced.charge,
        priced.price_kind as kind,
        concat_ws(' ', priced.price_kind, nullif(priced.agent, payers.agent), if(priced.is_export, 'export', null))
            as detail,
        {{ times('priced.quantity', 'payers.share') }} as quantity,
        {{ required('prices.price', 'a price of power') }} as price,
        priced.adaptation_factor as factor,
        priced.quality,
        priced.is_export
    from priced
    inner join payers on priced.agent = payers.party and payers.share > 0
    left join {{ ref('applied_power_prices') }} as prices
        on priced.price_kind = prices.kind and priced.area = coalesce(prices.area, priced.area)
)

select
    *,
    {{ exact(scaled(scaled('quantity', 'price'), 'factor')) }} as amount,
    'Res. 545/99 '
    || case charge when 'dispatched_power' then '§2.5.3.2.3' when 'reserve' then '§2.5.3.3.3' else '§2.5.3.4.3' end
        as rule
from charges
where price <> 0
