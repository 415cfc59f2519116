-- The Stabilisation Fund's lines equal what §2.4.5 collects less what it pays, worked out again from the meters, to
-- within the rounding of each line.
{{ config(meta={'table': 'ledger'}) }}
with net as (
    select
        parties.agent,
        parties.node,
        energy.start,
        sum(energy.mwh) as mwh
    from {{ ref('energy') }} as energy
    left join {{ ref('parties') }} as parties on energy.party = parties.party
    group by parties.agent, parties.node, energy.start
),

formula as (
    select -sum({{ times('net.mwh', 'if(net.mwh < 0, coalesce(seasonal.price, spot.price), spot.price)') }}) as amount
    from net
    left join {{ ref('prices') }} as spot on net.node = spot.node and net.start = spot.start
    left join {{ ref('hourly_seasonal_prices') }} as seasonal on net.agent = seasonal.agent and net.start = seasonal.start
),

booked as (
    select
        sum(amount) filter (where party = 'STABILISATION_FUND') as amount,
        count(*) as line_count
    from {{ ref('ledger') }}
)

select format('The fund has {} in the ledger, and {} by its formula.', booked.amount, {{ cents('formula.amount') }}) as message
from booked
cross join formula
where abs(coalesce(booked.amount, 0) - coalesce(formula.amount, 0)) > booked.line_count * 0.005
