with interruptible as (
    select
        offers.agent,
        offers.mw,
        (
            select max(known.declared_mw) from {{ source('inputs', 'agent_months') }} as known
            where
                known.agent = offers.agent
                and time_bucket(interval 6 month, known.month, date '2000-05-01')
                = time_bucket(interval 6 month, cast({{ month('month_start') }} as date), date '2000-05-01')
        ) as season_mw,
        (
            select count(distinct contracts.contract) from {{ ref('contract_intervals') }} as contracts
            where
                contracts.buyer = offers.agent
                and contracts.supply = 'guaranteed'
                and contracts.kind in ('share', 'remainder')
                and contracts.value = 1 and coalesce(contracts.interruptible_mw, contracts.interruptible_share) is null
        ) as firm_contracts
    from {{ source('inputs', 'interruptible_power') }} as offers
    where {{ touches_month('offers') }}
),

sales as (
    select sum({{ times('energy.mwh', 'prices.price') }}) as amount
    from {{ ref('energy') }} as energy
    inner join {{ ref('parties') }} as parties on energy.party = parties.party
    inner join {{ ref('prices') }} as prices on parties.node = prices.node and energy.start = prices.start
    where
        energy.mwh > 0 and {{ optional_parameter('operator_budget') }} is not null
        and {{ optional_parameter('market_volume_mwh') }} is null and {{ optional_parameter('market_amount') }} is null
),

requirements as (
    select * from {{ ref('buyer_limits') }}
    union all
    select * from {{ ref('seller_limits') }}
    union all
    select * from {{ ref('trade_limits') }}
    union all
    select * from {{ ref('spot_trade_limits') }}
    union all
    select
        {{ requirement(
            'deposit_to_add', '§4.4.2', 'to_add', 'at most', 0, 'currency'
        ) }}
    from {{ ref('guarantee_deposits') }}
    union all
    select
        {{ requirement(
            'interruptible_power', 'Anexo 38 §2.2', 'mw', 'at least',
            times('season_mw', parameter('least_interruptible_share')), 'MW'
        ) }}
    from interruptible
    union all
    select
        {{ requirement(
            'uninterruptible_contracts', 'Anexo 38 §2.2', 'firm_contracts', 'at most', 0, 'count'
        ) }}
    from interruptible
    union all
    select
        {{ requirement(
            'operator_budget', '§2.9', optional_parameter('operator_budget'), 'at most',
            times('amount', parameter('operator_budget_share')), 'currency', party="'OPERATOR_ACCOUNT'"
        ) }}
    from sales
    where amount is not null
)

select
    party,
    subject,
    requirement,
    article,
    value,
    must_be,
    bound,
    measure,
    if(must_be = 'at most', value <= bound, value >= bound) as is_met
from requirements
