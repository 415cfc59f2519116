with injected as (
    select
        units.unit,
        units.agent,
        sum(energy.mwh) as mwh,
        {{ worst_quality('energy.quality') }} as quality
    from {{ ref('energy') }} as energy
    inner join {{ source('inputs', 'units') }} as units on energy.party = units.unit
    group by units.unit, units.agent
    having sum(energy.mwh) > 0
)

select
    injected.*,
    rates.transmitter,
    rates.price
from injected
inner join {{ ref(
    'toll_rates'
) }} as rates on rates.payer = 'generators' and injected.unit = coalesce(rates.party, injected.unit)
qualify rates.party is not null or count(rates.party) over (partition by injected.unit) = 0
