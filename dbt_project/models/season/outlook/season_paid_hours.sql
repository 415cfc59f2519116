-- One row per month ahead and paid hour of its typical week: as given, else as fixed last November, else from the
-- forecast (§2.5.2.2).
with weeks as (
    {{ typical_weeks(ref('typical_forecast')) }}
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
    cross join (select distinct month from {{ ref('season_weeks') }}) as months
)

select * from fixed
union all
select derived.* from ({{ hours_to_pay('weeks') }}) as derived
anti join fixed on derived.month = fixed.month
