select
    loans.file,
    max(loans.line) as line,
    format(
        '{} has had a loan since {}, and its balance at this month''s start is not known.',
        loans.unit,
        strftime(max(loans.month), '%Y-%m')
    )
        as cause,
    'Issue the month before, or run with --chain, or give this month''s balance here.' as remedy
from {{ source('inputs', 'loans') }} as loans
left join {{ source('inputs', 'earlier_loans') }} as carried on loans.unit = carried.unit
where loans.month <= {{ month('month_start') }} and carried.unit is null and {{ in_force('ar-2020') }}
group by loans.file, loans.unit
having max(loans.month) < {{ month('month_start') }} and arg_max(loans.balance, loans.month) > 0
union all
select
    {{ file_of('loans') }} as file,
    null as line,
    format(
        '{} owes {}, but is not a unit that Res. 31/2020 pays this month.', owed.unit, {{ figure('owed.balance') }}
    ) as cause,
    'Keep it in units without the flag contracted, or give its balance for this month as 0.' as remedy
from (
    select
        coalesce(given.unit, carried.unit) as unit,
        coalesce(given.balance, carried.balance) as balance
    from (
        select loans.* from {{ source('inputs', 'loans') }} as loans
        where loans.month = {{ month('month_start') }}
    ) as given
    full join {{ source('inputs', 'earlier_loans') }} as carried on given.unit = carried.unit
) as owed
left join {{ ref('regulated_units') }} as units on owed.unit = units.unit
where owed.balance > 0 and units.unit is null and {{ in_force('ar-2020') }}
union all
select
    due.file,
    due.line,
    format('{}''s quarter is trued up this month, and {} is not on record.', due.unit, strftime(due.month, '%Y-%m'))
        as cause,
    'Issue that month, or run with --chain, or give it in unit_history (Anexo I §2).' as remedy
from {{ ref('true_up_months') }} as due
left join {{ ref('unit_records') }} as records on due.unit = records.unit and due.month = records.month
where records.unit is null
