select
    filled.meter,
    filled.channel,
    filled.party,
    cast(filled.start as date) as date,
    cast(count(*) as integer) as quarters,
    case
        when bool_or(filled.method = 'missing' and programmed.party is null) then 'missing'
        when bool_or(filled.method = 'missing') then 'programmed'
        else 'estimated'
    end as replaced_by
from {{ ref('filled_readings') }} as filled
left join {{ source('inputs', 'in_force_energy') }} as programmed
    on filled.party = programmed.party and programmed.start = {{ interval_of('filled.start') }}
where filled.quality in ('estimated', 'missing')
group by all
