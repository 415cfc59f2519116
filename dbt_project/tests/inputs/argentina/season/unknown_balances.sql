with wanted as (
    select 'STABILISATION_FUND' as fund
    union all
    select 'ADDITIONAL_ENERGY_ACCOUNT' as fund
    where {{ is_given('recorded_differences') }} or {{ optional_parameter('forecast_difference_mwh') }} is not null
    union all
    select unnest(['POWER_FUND', 'DISPATCHED_POWER_ACCOUNT', 'RESERVE_ACCOUNT']) as fund
    where {{ is_given('availability_offers') }}
),

unknown as (
    select
        {{ file_of('opening_balances') }} as file,
        null as line,
        wanted.fund,
        strftime({{ months_on(first_day(), -1) }}, '%Y-%m') as since
    from wanted
    anti join {{ ref('season_balances') }} as balances on wanted.fund = balances.fund
    where exists (
        select 1 from {{ source('inputs', 'agents') }} as agents
        where agents.kind = 'distributor'
    )
),

ratios as (
    select
        agent,
        min(file) as file,
        min(line) as line
    from {{ source('inputs', 'tariff_ratios') }}
    group by agent
    having count(*) <> 3 or count(distinct paid_hours_ratio) > 1
),

forecast as (
    select
        {{ file_of('parameters') }} as file,
        null as line,
        {{ optional_parameter('forecast_difference_mwh') }} as mwh,
        {{ optional_parameter('forecast_difference_share') }} as share
)

{{ problems(
    'unknown', 'true',
    '$$The balance of {} as {} begins is not known.$$', 'fund, since',
    '$$Issue the month before that one, or give the balance in opening_balances.$$'
) }}
union all
{{ problems(
    'ratios', 'true',
    '$${} lacks a band, or has several values of REL1.$$', 'agent',
    '$$Give three rows, with one paid_hours_ratio.$$'
) }}
union all
{{ problems(
    'forecast', '(mwh is null) <> (share is null)',
    '$$Only half of the forecast of DIFE is given.$$', none,
    '$$Set both forecast_difference_mwh and forecast_difference_share, or neither.$$'
) }}
