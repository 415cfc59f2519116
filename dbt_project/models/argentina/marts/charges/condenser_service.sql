select
    {{ term(
        party='units.agent', unit='units.unit', start='operation.start', quantity='operation.condenser_mvar',
        price='tariffs.price', parameters=priced_by('tariffs.parameter'), rule="'Res. 31/2020 Anexo III §4.3'"
    ) }}
from {{ ref('unit_operation') }} as operation
inner join {{ ref('regulated_units') }} as units on operation.unit = units.unit
left join {{ ref('tariffs') }} as tariffs on tariffs.parameter = 'condenser_price'
where operation.condenser_mvar is not null
