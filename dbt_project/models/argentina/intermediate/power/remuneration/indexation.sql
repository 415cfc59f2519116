{% set lag %}cast({{ optional_parameter('indexation_lag_months') }} as integer){% endset %}
with recursive changes as (
    select
        cast(later.month + to_months({{ lag }}) as date) as month,
        {{ divide('later.ipc', 'earlier.ipc') }} as ipc,
        {{ divide('later.ipim', 'earlier.ipim') }} as ipim
    from {{ source('inputs', 'price_indices') }} as later
    inner join {{ source('inputs', 'price_indices') }} as earlier on later.month = earlier.month + interval 1 month
),

steps as (
    select
        month,
        ipim + {{ scaled('(ipc - ipim)', optional_parameter('indexation_ipc_share')) }} as step
    from changes
),

factors as (
    select
        {{ remuneration_start() }} as month,
        {{ exact(1) }} as factor
    from {{ source('inputs', 'parameters_in_force') }}
    where parameter = 'indexation' and value = 1 and {{ in_force('ar-2020') }}
    union all
    select
        cast(factors.month + interval 1 month as date) as month,
        {{ exact(scaled('factors.factor', 'steps.step')) }} as factor
    from factors
    left join steps on factors.month + interval 1 month = steps.month
    where factors.month < {{ month('month_start') }}
)

select
    month,
    factor
from factors
