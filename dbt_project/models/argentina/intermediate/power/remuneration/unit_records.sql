with both_kinds as (
    select
        months.unit,
        months.month,
        months.operated_mwh,
        months.available_mw,
        months.maintenance_factor,
        priced.guaranteed_mw,
        priced.base_price,
        priced.guaranteed_price,
        priced.use_multiplier,
        null as file,
        null as line
    from {{ source('inputs', 'earlier_unit_months') }} as months
    left join {{ source('inputs', 'earlier_unit_power') }} as priced
        on months.unit = priced.unit and months.month = priced.month
    union all
    select
        history.unit,
        history.month,
        history.operated_mwh,
        history.available_mw,
        history.maintenance_factor,
        coalesce(history.guaranteed_mw, guaranteed.mw) as guaranteed_mw,
        history.base_price,
        history.guaranteed_price,
        history.use_multiplier,
        history.file,
        history.line
    from {{ source('inputs', 'unit_history') }} as history
    left join {{ source('inputs', 'guaranteed_power') }} as guaranteed
        on
            history.unit = guaranteed.unit
            and {{ within('history.month', 'guaranteed') }}
            and guaranteed.control = 'quarterly'
)

select both_kinds.*
from both_kinds
inner join {{ ref('regulated_units') }} as units on both_kinds.unit = units.unit
where both_kinds.month >= {{ month('month_start') }} - interval 1 year and both_kinds.month < {{ month('month_start') }}
qualify row_number() over (partition by both_kinds.unit, both_kinds.month order by both_kinds.file nulls first) = 1
