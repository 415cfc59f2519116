{{ config(severity='warn', meta={'not_for': ['programme', 'results']}) }}
with weeks as (
    select
        week_start,
        count(*) as held
    from (
        select days.week_start from {{ ref('days') }} as days
        union all
        select cast(date_trunc('week', earlier.date) as date) as week_start
        from {{ source('inputs', 'earlier_energy_days') }} as earlier
    )
    where week_start in (select days.week_start from {{ ref('days') }} as days)
    group by week_start
)

select
    {{ file_of('transport_income') }} as file,
    null as line,
    format(
        $$The weeks of {} are not whole, so VALSEME goes by the days that are held.$$,
        string_agg(week_start, $$ and $$ order by week_start)
    )
        as cause,
    $$To use published values, give them in additional_energy_prices (§2.4.7.3.1).$$ as remedy
from weeks
where held < 7 and {{ is_given('transport_income') }}
having count(*) > 0
union all
select
    null as file,
    null as line,
    $$No volumes of the month before are known, so the operator's budget is shared by this month's (§2.9).$$ as cause,
    $$Issue the month before, or give traded_mwh in agent_months.$$ as remedy
where
    {{ optional_parameter('operator_budget') }} is not null and not {{ shares_budget_by_money() }}
    and not {{ is_given('earlier_volumes') }}
    and not exists (
        select 1 from {{ source('inputs', 'agent_months') }} as known
        where known.month = {{ month('month_start') }} - interval 1 month and known.traded_mwh is not null
    )
union all
select
    {{ file_of('parameters') }} as file,
    null as line,
    $$The later text shares the operator's budget by money, but only market_volume_mwh is given, so it goes by energy.$$
        as cause,
    $$Set the parameter market_amount (later §4.12.4.3).$$ as remedy
where
    {{ optional_parameter('operator_budget') }} is not null and {{ in_force('ar-2002') }}
    and not {{ shares_budget_by_money() }}
union all
select
    {{ file_of('parameters') }} as file,
    null as line,
    format(
        $$The temporary surplus of transport is found over {} months, less than four quarters.$$,
        {{ whole('transfer_months') }}
    ) as cause,
    $$Set transfer_months to 12 or more (Anexo 30 §8.3.3.3).$$ as remedy
where {{ parameter('transfer_months') }} < 12 and {{ is_given('interconnections') }}
