with only_fuels as (
    select
        unit,
        min(fuel) as fuel
    from {{ source('inputs', 'unit_fuels') }}
    group by unit
    having count(*) = 1
),

hourly as (
    select
        energy.unit,
        energy.start,
        units.technology,
        if(units.technology = 'NU', 'gas', coalesce(used.fuel, only_fuels.fuel)) as fuel,
        coalesce(used.share, 1) as share,
        used.file,
        used.line
    from {{ ref('regulated_energy') }} as energy
    inner join {{ ref('regulated_units') }} as units on energy.unit = units.unit
    left join {{ source('inputs', 'fuel_use') }} as used
        on energy.unit = used.unit and {{ within('energy.start', 'used') }} and units.technology <> 'NU'
    left join only_fuels on energy.unit = only_fuels.unit
    where units.family = 'thermal'
)

select
    unit,
    start,
    fuel,
    share,
    sum(share) over (partition by unit, start) as all_shares,
    case
        when fuel = 'biofuel' and technology = 'DI' then 'energy_price_biofuel_di'
        when fuel = 'coal' and technology = 'TV' then 'energy_price_coal_tv'
        else 'energy_price_' || fuel
    end as parameter,
    file,
    line
from hourly
