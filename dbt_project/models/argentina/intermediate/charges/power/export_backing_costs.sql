with backed as (
    select
        date,
        sum(backed_mw) as mw
    from {{ ref('firm_exports') }}
    group by date
),

contingent as (
    select
        start,
        sum(quantity) as mwh,
        sum({{ times('quantity', 'price') }}) as amount
    from {{ ref('reserve_pay') }}
    where service = 'contingent' and {{ has_power_charges() }}
    group by start
),

shares as (
    select
        contingent.start,
        contingent.amount,
        least({{ divide(energy_of('coalesce(backed.mw, 0)'), 'contingent.mwh') }}, 1) as export_share
    from contingent
    left join backed on cast(contingent.start as date) = backed.date
)

select
    start,
    {{ scaled('amount', 'export_share') }} as amount
from shares
