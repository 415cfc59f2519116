-- One row per party and interval with energy to trade: which way it trades, by the net of all that its agent has at
-- that node (§3.5.1). Distributors buy at the seasonal price (§2.4.6). Energy that Res. 31/2020 pays for is left out.
with netted as (
    select
        parties.agent,
        parties.unit,
        parties.node,
        parties.kind,
        energy.start,
        energy.mwh,
        energy.quality,
        sum(energy.mwh) over (partition by parties.agent, parties.node, energy.start) as net_mwh
    from {{ ref('energy') }} as energy
    left join {{ ref('parties') }} as parties on energy.party = parties.party
    left join {{ ref('regulated_energy') }} as regulated
        on energy.party = regulated.unit and date_trunc('hour', energy.start) = regulated.start
    where energy.mwh <> 0 and regulated.unit is null
)

select
    agent,
    unit,
    node,
    start,
    mwh,
    quality,
    case
        when net_mwh >= 0 then 'spot_sale'
        when kind = 'distributor' and {{ is_given('seasonal_prices') }} then 'seasonal_purchase'
        else 'spot_purchase'
    end as trade
from netted
