with metered as (
    select
        parties.node,
        energy.start,
        sum(energy.mwh) as mwh
    from {{ ref('energy') }} as energy
    left join {{ ref('parties') }} as parties on energy.party = parties.party
    left join {{ ref('regulated_energy') }} as regulated
        on energy.party = regulated.unit and date_trunc('hour', energy.start) = regulated.start
    where regulated.unit is null
    group by parties.node, energy.start
),

bought_ahead as (
    select
        agent,
        start,
        sum(if(side = 'buy', mwh, -mwh)) as mwh
    from {{ ref('day_ahead') }}
    group by agent, start
),

-- Energy that is traded at a price other than its node's. It is positive where the market takes the energy in.
repriced as (
    select
        'seasonal_purchases' as item,
        positions.node,
        positions.start,
        positions.mwh,
        seasonal.price
    from {{ ref('positions') }} as positions
    inner join {{ ref('interval_seasonal_prices') }} as seasonal
        on positions.agent = seasonal.agent and positions.start = seasonal.start
    where positions.trade = 'seasonal_purchase'
    union all
    select
        'non_agent_purchases' as item,
        node,
        start,
        quantity as mwh,
        price
    from {{ ref('non_agent_purchase') }}
    union all
    select
        'generation_beyond_orders' as item,
        node,
        start,
        mwh,
        0 as price
    from {{ ref('order_excess') }}
    union all
    select
        'day_ahead_trades' as item,
        node,
        start,
        if(side = 'sell', mwh, -mwh) as mwh,
        price
    from {{ ref('day_ahead') }}
    union all
    -- A producer sells spare reserve energy at its node's price, and not at the Market's. What it bought a day ahead
    -- covers a shortfall at the Market.
    select
        'contract_deviations' as item,
        agents.node,
        commitments.start,
        -if(agents.kind in {{ producers() }}, commitments.surplus_mwh, 0)
        + least(commitments.shortfall_mwh, greatest(coalesce(bought_ahead.mwh, 0), 0)) as mwh,
        market.price
    from {{ ref('commitments') }} as commitments
    inner join {{ source('inputs', 'agents') }} as agents on commitments.agent = agents.agent
    inner join {{ ref('prices_at_market') }} as market on commitments.start = market.start
    left join bought_ahead on commitments.agent = bought_ahead.agent and commitments.start = bought_ahead.start
),

items as (
    select
        'metered_energy' as item,
        -{{ times('metered.mwh', 'prices.price') }} as amount
    from metered
    left join {{ ref('prices') }} as prices on metered.node = prices.node and metered.start = prices.start
    union all
    select
        repriced.item,
        {{ times('repriced.mwh', 'prices.price - repriced.price') }} as amount
    from repriced
    left join {{ ref('prices') }} as prices on repriced.node = prices.node and repriced.start = prices.start
    union all
    select
        'transport_income' as item,
        -{{ months_part('income.energy_amount', 'income') }}
        - {{ months_part('income.local_price_amount', 'income') }} as amount
    from {{ source('inputs', 'transport_income') }} as income
    where {{ touches_month('income') }}
    union all
    select
        'energy_difference' as item,
        month_difference + restated as amount
    from {{ ref('energy_weeks') }}
)

select
    item,
    {{ exact('sum(amount)') }} as amount
from items
group by item
