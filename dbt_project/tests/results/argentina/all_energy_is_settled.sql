{{ config(meta={'table': 'ledger'}) }}
with both_sides as (
    select
        parties.agent,
        energy.mwh
    from {{ ref('energy') }} as energy
    left join {{ ref('parties') }} as parties on energy.party = parties.party
    union all
    select
        agent,
        paid_mwh - metered_mwh as mwh
    from {{ ref('regulated_energy') }}
    union all
    select
        unnest([buyer, seller]) as agent,
        unnest([mwh, -mwh]) as mwh
    from {{ ref('contract_energy') }}
    where kind <> 'spot'
    union all
    select
        unnest([agent, border]) as agent,
        unnest([net_mwh, -net_mwh]) as mwh
    from {{ ref('border_flows') }}
    where not is_firm
    union all
    select
        party as agent,
        -quantity as mwh
    from {{ ref('ledger') }}
    where
        counterparty is not null
        and concept in (
            'spot_energy_sale', 'spot_energy_purchase', 'seasonal_energy_purchase', 'non_agent_purchase',
            'generation_beyond_orders', 'day_ahead_sale', 'day_ahead_purchase', 'spot_import', 'generated_energy'
        )
),

trading as (
    select unnest([parties.agent, traded.trader]) as agent
    from {{ source('inputs', 'traded_shares') }} as traded
    inner join {{ ref('parties') }} as parties on traded.party = parties.party
),

totals as (
    select
        if(both_sides.agent in (select trading.agent from trading), $$the traders$$, both_sides.agent) as who,
        sum(both_sides.mwh) as mwh
    from both_sides
    group by all
)

select format($${} MWh of {} are not settled.$$, {{ figure('mwh') }}, who) as message
from totals
where mwh <> 0
