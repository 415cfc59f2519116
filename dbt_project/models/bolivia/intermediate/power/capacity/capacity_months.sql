select
    {{ first_day() }} as month,
    false as is_recorded
union all
select distinct
    month,
    month in (select nodes.month from {{ source('inputs', 'earlier_firm_nodes') }} as nodes) as is_recorded
from {{ source('inputs', 'earlier_capacity_units') }}
