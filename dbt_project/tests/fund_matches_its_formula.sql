-- The Stabilisation Fund's lines equal what §2.4.5 collects less what it pays, worked out again from the meters, to
-- within the rounding of each line. What Res. 31/2020 pays falls on the fund too.
{{ config(meta={'table': 'ledger'}) }}
with net as (
    select
        parties.agent,
        parties.node,
        energy.start,
        sum(energy.mwh) as mwh
    from {{ ref('energy') }} as energy
    left join {{ ref('parties') }} as parties on energy.party = parties.party
    left join {{ ref('regulated_energy') }} as regulated
        on energy.party = regulated.unit and date_trunc('hour', energy.start) = regulated.start
    where regulated.unit is null
    group by parties.agent, parties.node, energy.start
),

payments as (
    select sum({{ times('net.mwh', 'if(net.mwh < 0, coalesce(seasonal.price, spot.price), spot.price)') }}) as amount
    from net
    left join {{ ref('prices') }} as spot on net.node = spot.node and net.start = spot.start
    left join {{ ref('interval_seasonal_prices') }} as seasonal
        on net.agent = seasonal.agent and net.start = seasonal.start
    {% for concept in [
        'available_power', 'available_power_true_up', 'peak_hours_power', 'generated_energy', 'operated_energy',
        'condenser_service',
    ] %}
        union all
        select sum(amount) as amount from {{ ref(concept) }}
    {% endfor %}
),

formula as (
    select -sum(amount) as amount from payments
),

booked as (
    select
        sum(amount) filter (where party = 'STABILISATION_FUND') as amount,
        count(*) as line_count
    from {{ ref('ledger') }}
)

select
    format(
        'The fund has {} in the ledger, and {} by its formula.', booked.amount, {{ cents('formula.amount') }}
    ) as message
from booked
cross join formula
where abs(coalesce(booked.amount, 0) - coalesce(formula.amount, 0)) > booked.line_count * 0.005
