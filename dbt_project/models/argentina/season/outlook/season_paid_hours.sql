with weeks as (
    {{ typical_weeks(ref('typical_forecast')) }}
),

months as (
    select distinct month from {{ ref('season_weeks') }}
),

fixed as (
    select * from {{ source('inputs', 'programmed_paid_hours') }}
    where month >= {{ first_day() }} and not {{ is_given('paid_hours') }}
    union all
    select
        months.month,
        given.day_type,
        given.hour,
        'given' as reason
    from {{ source('inputs', 'paid_hours') }} as given
    cross join months
)

select
    month,
    day_type,
    hour,
    reason
from fixed
union all
select
    derived.month,
    derived.day_type,
    derived.hour,
    derived.reason
from ({{ hours_to_pay('weeks') }}) as derived
anti join fixed on derived.month = fixed.month
