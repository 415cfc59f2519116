-- Each agent's metered energy is in its ledger lines, once, as it was metered or as Res. 31/2020 counts it.
{{ config(meta={'table': 'ledger'}) }}
with both_sides as (
    select
        parties.agent,
        energy.mwh
    from {{ ref('energy') }} as energy
    left join {{ ref('parties') }} as parties on energy.party = parties.party
    union all
    select
        agent,
        paid_mwh - metered_mwh as mwh
    from {{ ref('regulated_energy') }}
    union all
    select
        party as agent,
        -quantity as mwh
    from {{ ref('ledger') }}
    where
        counterparty is not null
        and concept in ('spot_energy_sale', 'spot_energy_purchase', 'seasonal_energy_purchase', 'generated_energy')
)

select format('{} MWh of {} are not settled.', {{ figure('sum(mwh)') }}, agent) as message
from both_sides
group by agent
having sum(mwh) <> 0
