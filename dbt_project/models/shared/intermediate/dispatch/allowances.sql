with spans as (
    select
        store,
        offered_from as whole_from,
        offered_to as whole_to,
        valid_from,
        valid_to,
        mwh as quantity
    from {{ ref('water_bands') }}
    {% for table, store, quantity in [
        ('energy_limits', energy_store('given.unit'), 'given.mwh'),
        ('fuel_quotas', fuel_store('quota', 'given'), 'given.quantity'),
    ] %}
        union all
        select
            {{ store }} as store,
            given.valid_from as whole_from,
            given.valid_to as whole_to,
            {{ first_in_month('given') }} as valid_from,
            {{ end_in_month('given') }} as valid_to,
            {{ months_part(quantity, 'given') }} as quantity
        from {{ source('inputs', table) }} as given
        where {{ touches_month('given') }}
    {% endfor %}
),

used as (
    select
        spans.store,
        spans.valid_from,
        count(*) * {{ interval_hours() }} as hours,
        sum(earlier.release - earlier.spill) as quantity
    from spans
    inner join {{ source('inputs', 'earlier_store_levels') }} as earlier
        on spans.store = earlier.store and spans.whole_from <= earlier.start and spans.valid_from > earlier.start
    where {{ is_programme() }}
    group by spans.store, spans.valid_from
),

planned as (
    select
        spans.store,
        spans.valid_from,
        sum(weekly.quantity) as quantity
    from spans
    inner join {{ source('inputs', 'weekly_draws') }} as weekly
        on spans.store = weekly.store and {{ within('weekly.start', 'spans') }}
    group by spans.store, spans.valid_from
),

{% set own_hours = "date_diff('hour', spans.valid_from, spans.valid_to)" %}
{% set hours_left = "date_diff('hour', spans.valid_from, spans.whole_to)" %}
balances as (
    select
        spans.*,
        coalesce({{ part('spans.quantity', 'used.hours', own_hours) }} - used.quantity, 0) as unspent,
        {{ own_hours }} as own_hours,
        {{ hours_left }} as hours_left
    from spans
    left join used on spans.store = used.store and spans.valid_from = used.valid_from
)

select
    balances.store,
    balances.valid_from,
    balances.valid_to,
    {% set all_left = part('balances.quantity', 'balances.hours_left', 'balances.own_hours') ~ ' + balances.unspent' %}
    {% set weeks_use = times('planned.quantity', one_plus(parameter('programme_tolerance'))) %}
    greatest(
        balances.quantity + {{ part('balances.unspent', 'balances.own_hours', 'balances.hours_left') }},
        -- A day that does not look as far as the span's end must still be able to follow its week.
        if(
            planned.store is null or balances.own_hours = balances.hours_left, 0, least({{ all_left }}, {{ weeks_use }})
        ),
        0
    ) as quantity
from balances
left join planned on balances.store = planned.store and balances.valid_from = planned.valid_from
