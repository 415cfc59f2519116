-- $on_terms
-- $on_signs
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
