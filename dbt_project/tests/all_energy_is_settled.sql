-- Each agent's metered energy is in its ledger lines, once.
{{ config(meta={'table': 'ledger'}) }}
with both_sides as (
    select
        parties.agent,
        energy.mwh
    from {{ ref('energy') }} as energy
    left join {{ ref('parties') }} as parties on energy.party = parties.party
    union all
    select
        party as agent,
        -quantity as mwh
    from {{ ref('ledger') }}
    where
        counterparty is not null
        and concept in ('spot_energy_sale', 'spot_energy_purchase', 'seasonal_energy_purchase')
)

select format('{} MWh of {} are not settled.', {{ figure('sum(mwh)') }}, agent) as message
from both_sides
group by agent
having sum(mwh) <> 0
