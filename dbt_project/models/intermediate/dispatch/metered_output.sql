-- One row per hour and party that the dispatch takes at its meter: what it injected (Anexo 40).
select
    energy.party,
    parties.unit,
    parties.area,
    energy.start,
    {{ not_below_zero('energy.mwh') }} as mw
from {{ ref('energy') }} as energy
left join {{ ref('parties') }} as parties on energy.party = parties.party
where
    {{ is_dispatched() }}
    and (parties.unit is not null or energy.mwh > 0)
    and energy.party not in (select units.unit from {{ ref('dispatched_units') }} as units)
