{{ config(meta={'table': 'reserves'}) }}
select
    format(
        $$At {} {} is assigned {} MW of reserve, and has room for {}.$$, {{ stamp('units.start') }}, units.unit,
        {{ figure('sum(assigned.mw)') }},
        {{ figure('if(units.operated_mw > 0, units.operated_mw - units.scheduled_mw, units.available_mw)') }}
    ) as message
from {{ source('solved', 'assigned_reserves') }} as assigned
inner join {{ ref('unit_schedules') }} as units on assigned.party = units.unit and assigned.start = units.start
where
    assigned.source in ('spinning', 'planned', 'stopped')
    -- Cold reserve stays with a unit that a redispatch starts, and a redispatch does not judge the past (§3.3.3).
    and not (assigned.service = 'cold' and units.is_spinning and units.date in {{ predispatched_dates() }})
    and not ({{ is_programme() }} and {{ is_in_force('units.start') }})
group by units.unit, units.start, units.operated_mw, units.scheduled_mw, units.available_mw
having sum(assigned.mw) > if(units.operated_mw > 0, units.operated_mw - units.scheduled_mw, units.available_mw) + 0.0001
