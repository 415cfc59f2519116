with movements as (
    select
        if(concept = 'reserve_charge', 'RESERVE_ACCOUNT', 'DISPATCHED_POWER_ACCOUNT') as fund,
        -amount as inflow,
        0 as outflow
    from {{ ref('ledger') }}
    where
        concept in ('dispatched_power_charge', 'reserve_charge') and counterparty is not null
        and rule in (select charges.rule from {{ ref('initial_power_charges') }} as charges)
    union all
    select
        'DISPATCHED_POWER_ACCOUNT' as fund,
        0 as inflow,
        {{ cents('sum(amount)') }} as outflow
    from {{ ref('power_costs') }}
    where kind = 'dispatched_power'
    having count(*) > 0
    union all
    select
        'RESERVE_ACCOUNT' as fund,
        0 as inflow,
        {% set before_factor %}{{ exact('quantity') }} * price{% endset %}
        {% set outflow %}sum({{ scaled(exact(before_factor), 'factor') }}){% endset %}
        {{ cents(outflow) }} as outflow
    from {{ ref('reserve_earnings') }}
    where service in ('ten_minute', 'cold', 'four_hour', 'reliability', 'contingent', 'top_up') and requester is null
    group by agent, unit, service, rule
),

accounts as (
    select
        funds.fund,
        {{ cents('coalesce(given.balance, earlier.balance)') }} as opening_balance,
        {{ cents('coalesce(sum(movements.inflow), 0)') }} as inflow,
        {{ cents('coalesce(sum(movements.outflow), 0)') }} as outflow
    from (values ('DISPATCHED_POWER_ACCOUNT'), ('RESERVE_ACCOUNT')) as funds (fund)
    left join movements on funds.fund = movements.fund
    left join
        {{ source('inputs', 'opening_balances') }} as given
        on funds.fund = given.fund and {{ is_this_month('given.month') }}
    left join {{ source('inputs', 'earlier_balances') }} as earlier on funds.fund = earlier.fund
    group by funds.fund, given.balance, earlier.balance
),

with_the_rest as (
    select * from accounts
    union all
    select
        'POWER_FUND_REST' as fund,
        if(count(accounts.opening_balance) = 2, whole.opening_balance - sum(accounts.opening_balance), null)
            as opening_balance,
        -- CUENDESP bears its cost with no adaptation factors, which may be more than was paid.
        whole.inflow - sum(accounts.inflow) + greatest(sum(accounts.outflow) - whole.outflow, 0) as inflow,
        greatest(whole.outflow - sum(accounts.outflow), 0) as outflow
    from {{ ref('fund_statements') }} as whole
    cross join accounts
    where whole.fund = 'POWER_FUND'
    group by whole.opening_balance, whole.inflow, whole.outflow
)

select
    with_the_rest.fund,
    {% for name in ['opening_balance', 'inflow', 'outflow'] %}
        {{ cents('with_the_rest.' ~ name) }} as {{ name }},
    {% endfor %}
    {{ cents('with_the_rest.opening_balance + with_the_rest.inflow - with_the_rest.outflow') }} as closing_balance
from with_the_rest
where
    {{ has_power_charges() }}
    or (
        ({{ is_given('opening_balances') }} or {{ is_given('earlier_balances') }})
        and (select count(accounts.opening_balance) from accounts) > 0
    )
