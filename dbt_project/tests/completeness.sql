-- Every metered party has energy in every hour.
{{ config(meta={'table': 'energy'}) }}
select format('{} has no energy at {}.', parties.party, {{ stamp('hours.start') }}) as message
from (select distinct meters.party from {{ source('inputs', 'meters') }} as meters) as parties
cross join {{ ref('hours') }} as hours
left join {{ ref('energy') }} as energy on parties.party = energy.party and hours.start = energy.start
where energy.mwh is null
