{{ config(meta={'table': 'energy', 'not_for': ['programme']}) }}
select format($${} has no energy at {}.$$, parties.party, {{ stamp('intervals.start') }}) as message
from (select distinct meters.party from {{ source('inputs', 'meters') }} as meters) as parties
cross join {{ ref('intervals') }} as intervals
left join {{ ref('energy') }} as energy on parties.party = energy.party and intervals.start = energy.start
where energy.mwh is null
