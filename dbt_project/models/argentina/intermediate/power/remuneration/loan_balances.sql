with opening as (
    select
        units.unit,
        {{ cents('coalesce(given.balance, carried.balance)') }} as balance,
        given.file,
        given.line
    from {{ ref('regulated_units') }} as units
    left join {{ source('inputs', 'loans') }} as given
        on units.unit = given.unit and given.month = {{ month('month_start') }}
    left join {{ source('inputs', 'earlier_loans') }} as carried
        on units.unit = carried.unit and carried.month = {{ month('month_start') }}
    where coalesce(given.balance, carried.balance) is not null
),

generated as (
    select
        unit,
        sum({{ not_below_zero('metered_mwh') }}) as mwh
    from {{ ref('regulated_energy') }}
    group by unit
),

due as (
    select
        opening.*,
        {{ six_places('coalesce(generated.mwh, 0)') }} as generated_mwh,
        months.available_mw,
        by_energy.price as energy_price,
        by_power.price as power_price,
        {{ times('generated_mwh', 'by_energy.price') }} as due_by_energy,
        {{ scaled('by_power.price', 'months.available_mw') }} as due_by_power
    from opening
    left join generated on opening.unit = generated.unit
    left join {{ ref('unit_months') }} as months on opening.unit = months.unit
    left join {{ ref('tariffs') }} as by_energy on by_energy.parameter = 'loan_price_energy'
    left join {{ ref('tariffs') }} as by_power on by_power.parameter = 'loan_price_power'
),

repaid as (
    select
        *,
        {{ cents(smaller(exact('balance'), larger('due_by_energy', 'due_by_power'))) }} as repayment
    from due
)

select
    unit,
    balance as opening_balance,
    generated_mwh,
    available_mw,
    energy_price,
    power_price,
    due_by_energy,
    due_by_power,
    repayment,
    {{ cents('balance - repayment') }} as closing_balance,
    file,
    line
from repaid
