-- One row per agent: its balance in the spot market, and for a creditor its part of all credit balances (ROME art. 82).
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
    {{ ratio('if(balance > 0, ' ~ divide('balance', 'sum(greatest(balance, 0)) over ()') ~ ', null)') }} as factor
from balances
