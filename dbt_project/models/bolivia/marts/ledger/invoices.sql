with candidates as (
    select cast({{ month('month_end') }} as date) + {{ whole('payment_day') }} - 1 + cast(later.days as integer) as date
    from range(30) as later (days)
),

due as (
    select min(candidates.date) as due
    from candidates
    left join {{ source('inputs', 'calendar') }} as calendar on candidates.date = calendar.date
    left join {{ source('inputs', 'holidays') }} as holidays on candidates.date = holidays.date
    where coalesce(calendar.day_type = 'working', holidays.date is null and isodow(candidates.date) <= 5)
),

fees as (
    select
        party,
        counterparty,
        sum(amount) as amount
    from {{ ref('ledger') }}
    where counterparty <> 'SPOT_MARKET'
    group by party, counterparty
),

pairs as (
    select
        debtors.agent as debtor,
        creditors.agent,
        -debtors.balance as total,
        creditors.balance as weight
    from {{ ref('participation') }} as debtors
    cross join {{ ref('participation') }} as creditors
    where debtors.balance < 0 and creditors.balance > 0
),

owed as (
    select
        debtor,
        agent as creditor,
        share as amount
    from ({{ shared_in_cents('pairs', 'debtor') }})
    union all
    select
        if(amount < 0, party, counterparty) as debtor,
        if(amount < 0, counterparty, party) as creditor,
        abs(amount) as amount
    from fees
)

select
    owed.debtor,
    owed.creditor,
    {{ cents('owed.amount') }} as amount,
    due.due
from owed
cross join due
where owed.amount <> 0
