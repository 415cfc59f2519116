with offences as (
    select
        unit,
        plant,
        date,
        barred_through,
        unnest(if(bars_all, list_value{{ short_term_services() }}, [service])) as barred_from
    from {{ ref('known_unit_offences') }}
    where service <> 'contingent'
)

select distinct
    units.unit,
    offences.barred_from as service,
    days.date
from offences
inner join {{ ref('days') }} as days on offences.date < days.date and offences.barred_through >= days.date
inner join {{ source('inputs', 'units') }} as units on offences.plant = units.plant
where offences.unit = units.unit or offences.barred_from = 'secondary'
