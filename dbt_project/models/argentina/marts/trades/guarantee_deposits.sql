{% set months %}cast({{ parameter('deposit_months') }} as integer){% endset %}
with hours_ahead as (
    select
        steps.start,
        clock.band
    from (
        select unnest(range(month_end, month_end + to_months({{ months }}), interval 1 hour)) as start
        from {{ source('inputs', 'month') }}
    ) as steps
    inner join {{ ref('hours') }} as clock on clock.date = {{ month('month_start') }} and clock.hour = hour(steps.start)
    where not {{ in_force('ar-2002') }} and {{ optional_parameter('probable_spot_price') }} is not null
),

changes as (
    select unnest([valid_from, valid_to]) as changed_at from {{ source('inputs', 'agent_forecasts') }}
    union distinct
    select unnest([valid_from, valid_to]) as changed_at from {{ source('inputs', 'contracts') }}
),

-- A band's hours are all alike until a forecast or a contract begins or ends. The first of them stands for the rest.
like_hours as (
    select
        hours_ahead.band,
        min(hours_ahead.start) as start,
        count(*) as hours
    from hours_ahead
    asof left join changes on hours_ahead.start >= changes.changed_at
    group by hours_ahead.band, changes.changed_at
),

demand as (
    select
        agents.agent,
        like_hours.start,
        like_hours.band,
        forecasts.mw as demand_mwh
    from {{ source('inputs', 'agents') }} as agents
    cross join like_hours
    left join
        {{ source('inputs', 'agent_forecasts') }} as forecasts
        on agents.agent = forecasts.agent and {{ holds_in('like_hours', 'forecasts') }}
    where agents.kind = 'large_user' and coalesce(agents.category, 'guma') = 'guma'
),

contracted as (
    select
        contracts.kind,
        contracts.value,
        contracts.buyer,
        demand.start,
        demand.demand_mwh,
        if(contracts.kind = 'fixed', contracts.value, null) as fixed_mwh
    from demand
    inner join
        {{ source('inputs', 'contracts') }} as contracts
        on demand.agent = contracts.buyer and {{ holds_in('demand', 'contracts') }}
    where contracts.kind <> 'reserve' and demand.demand_mwh is not null
),

balances as (
    select
        agent,
        start,
        demand_mwh as mwh
    from demand
    union all
    select
        buyer as agent,
        start,
        -({{ supply_curve() }}) as mwh
    from contracted
),

uncovered as (
    select
        balances.agent,
        balances.start,
        {{ times('sum(balances.mwh)', 'like_hours.hours') }} as mwh
    from balances
    inner join like_hours on balances.start = like_hours.start
    group by balances.agent, balances.start, like_hours.hours
),

aged as (
    select
        known.*,
        date_diff('month', known.month, {{ month('month_start') }}) as age
    from {{ source('inputs', 'agent_months') }} as known
    inner join {{ source('inputs', 'agents') }} as agents on known.agent = agents.agent
    where agents.kind in ('large_user', 'self_generator') and coalesce(agents.category, 'guma') = 'guma'
),

due as (
    select
        agent,
        if(
            count(mwh) = count(*),
            {{ times('sum(greatest(mwh, 0))', optional_parameter('probable_spot_price')) }},
            null
        ) as required
    from uncovered
    group by agent
    union all
    select
        agent,
        case
            when
                max(forecast_billing) filter (where age = 0) is not null
                then max(forecast_billing) filter (where age = 0)
            when
                not coalesce(
                    bool_or(paid_late = 'yes' and age < {{ optional_parameter('late_payment_months') }}), false
                )
                then 0
            when count(billed) filter (where age < {{ months }}) = {{ months }}
                then greatest(sum(billed) filter (where age < {{ months }}), 0)
        end as required
    from aged
    where age >= 0 and {{ in_force('ar-2002') }}
    group by agent
),

held as (
    select
        agents.agent,
        {{ cents('due.required') }} as required,
        known.deposit,
        known.unpaid,
        {{ cents('coalesce(known.deposit, 0)') }} as held,  -- it has lodged none
        {{ cents('least(coalesce(known.unpaid, 0), held)') }} as drawn
    from {{ source('inputs', 'agents') }} as agents
    left join due on agents.agent = due.agent
    left join
        {{ source('inputs', 'agent_months') }} as known
        on agents.agent = known.agent and {{ is_this_month('known.month') }}
    where
        (due.agent is not null and due.required is distinct from 0) or coalesce(known.deposit, known.unpaid) is not null
)

select
    agent,
    required,
    held,
    drawn,
    {{ cents('coalesce(unpaid, 0) - drawn') }} as still_owed,
    {% set to_add %}
        case
            when required is null then nullif(drawn, 0)
            when abs(required - held) <= {{ times('held', optional_parameter('deposit_adjustment_share')) }} then drawn
            else greatest(required - held + drawn, 0)
        end
    {% endset %}
    {{ cents(to_add) }} as to_add,
    if(drawn > 0, cast({{ parameter('deposit_refill_days') }} as integer), null) as days_to_refill
from held
