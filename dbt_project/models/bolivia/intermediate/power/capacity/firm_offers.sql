with energy as (
    select
        month,
        unit,
        list([regulable_mwh, non_regulable_mwh] order by year) as energy_mwh
    from ({{ as_of_each_month(
        source('inputs', 'hydro_energy'), 'earlier_firm_energy', 'unit, year, regulable_mwh, non_regulable_mwh'
    ) }})
    group by month, unit
)

select
    units.month,
    units.unit,
    places.area,
    units.is_thermal,
    units.capacity_mw,
    units.outage_rate,
    units.cost,
    energy.energy_mwh
from {{ ref('capacity_units') }} as units
inner join {{ ref('firm_places') }} as places on units.month = places.month and units.node = places.node
left join energy on units.month = energy.month and units.unit = energy.unit
where not units.is_given
