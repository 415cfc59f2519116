-- One term per metered party and spot interval in which the party takes energy from the grid.
-- Energy that is taken is negative, and so is an amount that the agent pays.
select
    {{ term(
        party='parties.agent',
        unit='parties.unit',
        node='parties.node',
        start='energy.start',
        quantity='energy.mwh',
        price=parameter('${name}_price'),
        quality='energy.quality',
        rule="'$rule'",
        counterparty="'$account'"
    ) }}
from {{ ref('energy') }} as energy
inner join {{ ref('parties') }} as parties on energy.party = parties.party
where
    energy.mwh < 0
    and parties.agent not in (select exempt.agent from {{ source('inputs', '${name}_exemptions') }} as exempt)
