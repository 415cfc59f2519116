select
    operation.unit,
    units.agent,
    operation.start,
    operation.mwh as metered_mwh,
    coalesce(operation.out_of_merit_mwh, abs(operation.mwh)) as paid_mwh,
    operation.is_pumping,
    operation.out_of_merit_mwh is not null as is_out_of_merit,
    operation.quality
from {{ ref('unit_operation') }} as operation
inner join {{ ref('regulated_units') }} as units on operation.unit = units.unit
where operation.mwh > 0 or operation.is_pumping
