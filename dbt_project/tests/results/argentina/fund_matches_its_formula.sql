-- Each fund's lines equal its own formula, to within the rounding of each line. The Stabilisation Fund's (§2.4.5) is
-- worked out again from the meters: contracts, their deviations and their transport must together come to the energy's
-- value at its nodes, so only what is traded at another price is added.
-- The Power Fund's (§2.5.3.6) takes the month's prices to recover their costs, and what contracts move to cancel out.
-- Ten concepts have no second formula, and are left out: the six that Res. 31/2020 pays, the charge for additional
-- energy, compensation for starts, and the penalties of flexible and interruptible demand.
{{ config(meta={'table': 'ledger'}) }}
{% set unchecked = [
    'available_power', 'available_power_true_up', 'peak_hours_power', 'generated_energy', 'operated_energy',
    'condenser_service', 'additional_energy_charge', 'start_compensation', 'flexible_demand_penalty',
    'interruption_penalty',
] %}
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

-- Energy that the market takes in, with the price paid for it in place of its node's.
repriced as (
    select
        positions.node,
        positions.start,
        positions.mwh,
        seasonal.price
    from {{ ref('positions') }} as positions
    inner join
        {{ ref('interval_seasonal_prices') }} as seasonal
        on positions.agent = seasonal.agent and positions.start = seasonal.start
    where positions.trade = 'seasonal_purchase'
    union all
    select
        node,
        start,
        quantity as mwh,
        price
    from {{ ref('non_agent_purchase') }}
    union all
    select
        node,
        start,
        mwh,
        0 as price
    from {{ ref('order_excess') }}
    union all
    select
        node,
        start,
        if(side = 'sell', mwh, -mwh) as mwh,
        price
    from {{ ref('day_ahead') }}
    union all
    -- A producer's spare reserve energy fetches its node's price, and the day ahead makes up a shortfall at the Market.
    select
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

transport as (
    select
        {{ months_part('income.energy_amount', 'income') }} as energy_amount,
        {{ months_part('income.local_price_amount', 'income') }} as local_price_amount,
        income.transmitter
    from {{ source('inputs', 'transport_income') }} as income
    where {{ touches_month('income') }}
),

at_monthly_prices as (
    select
        purchases.kind,
        sum({{ scaled(
            times('purchases.quantity', "if(purchases.kind = 'services', purchases.adaptation_factor, 1)"), 'prices.price'
        ) }}) as amount
    from {{ ref('power_purchases') }} as purchases
    inner join {{ ref('applied_power_prices') }} as prices
        on purchases.kind = prices.kind and purchases.area = coalesce(prices.area, purchases.area)
    where not purchases.is_spared and not {{ has_published_prices() }}
    group by purchases.kind
),

power as (
    select amount from {{ ref('power_costs') }}
    where kind in (select at_monthly_prices.kind from at_monthly_prices)
    {% for amount, rows in [
        ('amount', ref('initial_power_charges')),
        ('-amount', 'at_monthly_prices'),
        ("if(charge = 'reserve', -" ~ scaled('amount', "(select price from " ~ ref('power_prices') ~ " where kind = 'penalty_credit')") ~ ', 0)', ref('initial_power_charges')),
        ('if(requester is null, -' ~ scaled(times('quantity', 'price'), 'factor') ~ ', 0)', ref('unit_earnings')),
        ('-' ~ times('assigned_mwh - obliged_mwh', 'price'), ref('primary_pay')),
        ('-' ~ scaled(times('mwh', 'price'), 'efficiency'), ref('secondary_pay')),
        ('-amount', ref('weekly_compensations')),
        ('left_over - pool', '(select distinct week_start, pool, left_over from ' ~ ref('weekly_surplus') ~ ')'),
    ] %}
        union all
        select {{ exact('sum(' ~ amount ~ ')') }} as amount
        from {{ rows }}
    {% endfor %}
),

formulas as (
    select
        'STABILISATION_FUND' as fund,
        -sum({{ times('metered.mwh', 'prices.price') }}) as amount
    from metered
    left join {{ ref('prices') }} as prices on metered.node = prices.node and metered.start = prices.start
    union all
    select
        'STABILISATION_FUND' as fund,
        sum({{ times('repriced.mwh', '(prices.price - repriced.price)') }}) as amount
    from repriced
    left join {{ ref('prices') }} as prices on repriced.node = prices.node and repriced.start = prices.start
    union all
    select
        'QUALITY_FUND' as fund,
        sum({{ times('flows.mwh', '(prices.price - flows.price)') }}) as amount
    from {{ ref('border_flows') }} as flows
    left join {{ ref('prices') }} as prices on flows.node = prices.node and flows.start = prices.start
    where flows.direction = 'import' and not flows.is_firm
    union all
    select
        'POWER_FUND' as fund,
        sum({{ scaled(times('legs.mwh', 'paid.price'), '(1 - nodes.adaptation_factor)') }}) as amount
    from {{ ref('transport_legs') }} as legs
    inner join {{ ref('paid_intervals') }} as paid on legs.start = paid.start
    inner join {{ source('inputs', 'nodes') }} as nodes on legs.node = nodes.node
    where {{ in_force('ar-2002') }}
    {% for fund, amount, rows in [
        ('STABILISATION_FUND', '-energy_amount - local_price_amount', 'transport'),
        ('STABILISATION_FUND', 'month_difference + restated', ref('energy_weeks')),
        ('ADDITIONAL_ENERGY_ACCOUNT', '-month_difference - restated', ref('energy_weeks')),
        ('TRANSPORT_ACCOUNT', 'if(transmitter is null, energy_amount, 0)', 'transport'),
        ('TRANSPORT_ACCOUNT', "if(charge in " ~ fixed_transport_charges() ~ ' and ' ~ is_this_month('month') ~ ', amount, 0)', source('inputs', 'given_charges')),
        ('REACTIVE_ACCOUNT', "if(charge = 'reactive' and " ~ is_this_month('month') ~ ', amount, 0)', source('inputs', 'given_charges')),
        ('CONGESTION_ACCOUNT', 'local_price_amount', 'transport'),
        ('POWER_FUND', scaled(times('mwh', 'price'), 'adaptation_factor'), ref('spot_power')),
        ('POWER_FUND', 'if(restriction is null, -amount, 0)', ref('forced_costs')),
        ('POWER_FUND', "if(charge in ('fuel_overcost', 'shedding_penalty', 'adaptation_overcost') and " ~ is_this_month('month') ~ ', amount, 0)', source('inputs', 'given_charges')),
        ('POWER_FUND', 'amount', 'power'),
        ('OPERATOR_ACCOUNT', 'greatest(share, ' ~ optional_parameter('operator_minimum_charge') ~ ')', ref('operator_shares')),
        ('MAINTENANCE_LOANS', 'opening_balance - closing_balance', ref('loan_balances')),
    ] %}
        union all
        select
            '{{ fund }}' as fund,
            {{ exact('sum(' ~ amount ~ ')') }} as amount
        from {{ rows }}
    {% endfor %}
),

-- The accounts of forced generation and of interconnections only pass money on, so they have no part here.
both_sides as (
    select
        fund,
        0 as booked,
        coalesce(amount, 0) as formula,
        0 as line_count
    from formulas
    union all
    select
        party as fund,
        amount as booked,
        0 as formula,
        0 as line_count
    from {{ ref('ledger') }}
    where not list_contains({{ unchecked }}, concept)
    union all
    select
        unnest([party, counterparty]) as fund,
        0 as booked,
        0 as formula,
        1 as line_count
    from {{ ref('ledger') }}
    union all
    select
        'FORCED_GENERATION_ACCOUNT' as fund,
        0 as booked,
        0 as formula,
        1 as line_count
    from {{ ref('forced_shares') }}
)

select
    format(
        '{} has {} in the ledger, and {} by its formula.',
        both_sides.fund,
        sum(both_sides.booked),
        {{ cents('sum(both_sides.formula)') }}
    )
        as message
from both_sides
inner join {{ source('inputs', 'funds') }} as funds on both_sides.fund = funds.fund
group by both_sides.fund
having abs(sum(both_sides.booked) - sum(both_sides.formula)) > sum(both_sides.line_count) * 0.005
