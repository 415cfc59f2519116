with balances as (
    select
        party as agent,
        {{ cents('sum(amount)') }} as balance
    from {{ ref('ledger') }}
    where counterparty = 'SPOT_MARKET'
    group by party
)

select
    agent,
    balance,
    {% set factor %}if(balance > 0, {{ divide('balance', 'sum(greatest(balance, 0)) over ()') }}, null){% endset %}
    {{ ratio(factor) }} as factor
from balances
