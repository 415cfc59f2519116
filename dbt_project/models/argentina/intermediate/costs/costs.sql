select
    caps.unit,
    caps.fuel,
    caps.date,
    caps.band,
    coalesce(declared.up_to_mw, caps.capacity_mw) as up_to_mw,
    if(declared.unit is null, caps.cap, {{ smaller('declared.cost', 'caps.cap') }}) as cost,
    declared.cost as declared_cost,
    caps.cap,
    declared.file,
    declared.line
from {{ ref('cost_caps') }} as caps
left join {{ source('inputs', 'declarations') }} as declared
    on
        caps.unit = declared.unit and caps.fuel = declared.fuel and {{ within('caps.date', 'declared') }}
        and caps.band = coalesce(declared.band, caps.band)
