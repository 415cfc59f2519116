select
    {{ term(
        party='units.agent', unit='units.unit', start='operation.start', quantity='operation.operated_mwh',
        price='tariffs.price', quality='operation.quality',
        parameters=priced_by("tariffs.parameter, if(operation.out_of_merit_mwh is null, null, 'out_of_merit_share')"),
        rule="'Res. 31/2020 Anexo ' || if(units.family = 'thermal', 'II §6.2', 'III §4.2')"
    ) }}
from {{ ref('unit_operation') }} as operation
inner join {{ ref('regulated_units') }} as units on operation.unit = units.unit
left join {{ ref('tariffs') }} as tariffs on tariffs.parameter = 'operated_price_' || units.family
where units.family in ('thermal', 'hydro')
