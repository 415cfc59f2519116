with firm as (
    select
        unit,
        max(mwh) filter (where {{ is_this_month('month') }}) as month_mwh,
        max(mw) filter (where {{ is_this_month('month') }}) as month_mw,
        sum(mwh) as year_mwh,
        sum(date_diff('hour', month, month + interval 1 month)) as year_hours
    from {{ source('inputs', 'firm_energy') }}
    where date_diff('month', {{ month('month_start') }}, month) between 0 and 11
    group by unit
),

units as (
    select
        units.unit,
        units.agent,
        units.capacity_mw,
        case
            when units.technology not in ('HI', 'HB') then units.capacity_mw
            when {{ in_force('ar-2002') }} then {{ divide('firm.month_mwh', hours_in_month()) }}
            else {{ divide('firm.year_mwh', 'firm.year_hours') }}
        end as mean_mw,
        firm.month_mw as firm_mw
    from {{ source('inputs', 'units') }} as units
    left join firm on units.unit = firm.unit
    where {{ is_given('contracts') }}
)

select
    unit,
    agent,
    if(firm_mw is not null and {{ in_force('ar-2002') }}, least(greatest(firm_mw, mean_mw), capacity_mw), capacity_mw)
        as mw,
    mean_mw
from units
