select
    guaranteed.unit,
    cast(month.month_start - to_months(back.months) as date) as month,
    guaranteed.file,
    guaranteed.line
from {{ source('inputs', 'month') }} as month
inner join {{ source('inputs', 'guaranteed_power') }} as guaranteed on {{ within('month.month_start', 'guaranteed') }}
inner join {{ ref('regulated_units') }} as units on guaranteed.unit = units.unit
cross join range(1, 3) as back (months)
where
    guaranteed.control = 'quarterly'
    and {{ is_quarters_last_month() }}
    and if({{ in_force('ar-2020') }}, month.month_start - to_months(back.months) >= {{ remuneration_start() }}, false)
