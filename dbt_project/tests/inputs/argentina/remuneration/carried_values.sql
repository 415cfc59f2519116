with balances as (
    select
        unit,
        month,
        balance,
        file,
        line
    from {{ source('inputs', 'loans') }}
    union all
    select
        unit,
        month,
        balance,
        null as file,
        null as line
    from {{ source('inputs', 'earlier_loans') }}
),

last_known as (
    select * from balances
    where month <= {{ month('month_start') }} and {{ in_force('ar-2020') }}
    qualify row_number() over (partition by unit order by month desc, file asc nulls last) = 1
)

select
    coalesce(owed.file, {{ file_of('loans') }}) as file,
    owed.line,
    format(
        if(
            units.unit is null,
            $${} owed {} as {} began, but is not a unit that Res. 31/2020 pays this month.$$,
            $${} owed {} as {} began, and its balance at this month's start is not known.$$
        ),
        owed.unit, {{ figure('owed.balance') }}, strftime(owed.month, '%Y-%m')
    ) as cause,
    if(
        units.unit is null,
        $$Keep it in units without the flag contracted, or give its balance for this month as 0.$$,
        $$Issue the month before, or run with --chain, or give this month's balance in loans.$$
    ) as remedy
from last_known as owed
left join {{ ref('regulated_units') }} as units on owed.unit = units.unit
where owed.balance > 0 and (owed.month < {{ month('month_start') }} or units.unit is null)
union all
select
    due.file,
    due.line,
    format($${}'s quarter is trued up this month, and {} is not on record.$$, due.unit, strftime(due.month, '%Y-%m'))
        as cause,
    $$Issue that month, or run with --chain, or give it in unit_history (Anexo I §2).$$ as remedy
from {{ ref('true_up_months') }} as due
left join {{ ref('unit_records') }} as records on due.unit = records.unit and due.month = records.month
where records.unit is null
