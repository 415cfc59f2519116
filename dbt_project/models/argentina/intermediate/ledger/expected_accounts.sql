with transport as (
    select
        income.transmitter,
        {{ months_part('income.energy_amount', 'income') }} as energy_amount,
        {{ months_part('income.local_price_amount', 'income') }} as local_price_amount
    from {{ source('inputs', 'transport_income') }} as income
    where {{ touches_month('income') }}
),

amounts as (
    select
        'QUALITY_FUND' as fund,
        {{ times('flows.mwh', 'prices.price - flows.price') }} as amount
    from {{ ref('border_flows') }} as flows
    left join {{ ref('prices') }} as prices on flows.node = prices.node and flows.start = prices.start
    where flows.direction = 'import' and not flows.is_firm
    union all
    select
        'ADDITIONAL_ENERGY_ACCOUNT' as fund,
        -month_difference - restated as amount
    from {{ ref('energy_weeks') }}
    union all
    select
        'TRANSPORT_ACCOUNT' as fund,
        energy_amount as amount
    from transport
    where transmitter is null
    union all
    select
        'TRANSPORT_ACCOUNT' as fund,
        amount
    from {{ source('inputs', 'given_charges') }}
    where charge in {{ fixed_transport_charges() }} and {{ is_this_month('month') }}
    union all
    select
        'CONGESTION_ACCOUNT' as fund,
        local_price_amount as amount
    from transport
    union all
    select
        'REACTIVE_ACCOUNT' as fund,
        amount
    from {{ source('inputs', 'given_charges') }}
    where charge = 'reactive' and {{ is_this_month('month') }}
    union all
    select
        'OPERATOR_ACCOUNT' as fund,
        greatest(share, {{ optional_parameter('operator_minimum_charge') }}) as amount
    from {{ ref('operator_shares') }}
    union all
    select
        'MAINTENANCE_LOANS' as fund,
        opening_balance - closing_balance as amount
    from {{ ref('loan_balances') }}
)

select
    fund,
    {{ exact('sum(amount)') }} as amount
from amounts
group by fund
