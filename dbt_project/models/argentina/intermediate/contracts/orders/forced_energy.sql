with listed as (
    select
        *,
        if(valid_from = lag(valid_to) over (partition by unit, cause order by valid_from), null, valid_from) as began
    from {{ source('inputs', 'forced_generation') }}
),

-- Rows that follow one another with no gap are one spell.
spells as (
    select
        *,
        max(began) over (partition by unit, cause order by valid_from) as since
    from listed
),

spans as (
    select
        forced.unit,
        intervals.start,
        forced.restriction,
        forced.cause,
        forced.mw,
        forced.cost,
        forced.file,
        forced.line,
        date_diff('minute', forced.since, intervals.start) as minutes_before
    from spells as forced
    inner join {{ ref('intervals') }} as intervals on {{ within('intervals.start', 'forced') }}
),

asked as (
    select * from spans
    where
        (restriction is not null or cause is not null)
        and (cause is distinct from 'unplanned' or minutes_before < {{ parameter('unplanned_minutes') }})
    union all by name
    select
        orders.unit,
        orders.start,
        'dispatch' as cause,
        orders.file,
        orders.line
    from {{ ref('order_excess') }} as orders
    inner join {{ ref('parties') }} as parties on orders.unit = parties.party and parties.is_thermal
    left join spans on orders.unit = spans.unit and orders.start = spans.start
    where spans.unit is null
),

metered as (
    select
        asked.*,
        units.agent,
        units.node,
        units.minimum_mw,
        units.capacity_mw,
        energy.quality,
        {% set asked_mw %}
            coalesce(asked.mw, if(asked.cause in ('dispatch', 'unplanned'), null, units.minimum_mw))
        {% endset %}
        {% set forced_mwh %}
            least({{ not_below_zero('energy.mwh') }} - coalesce(excess.mwh, 0), {{ energy_of(asked_mw) }})
        {% endset %}
        {{ six_places(forced_mwh) }} as mwh
    from asked
    left join {{ source('inputs', 'units') }} as units on asked.unit = units.unit
    left join {{ ref('energy') }} as energy on asked.unit = energy.party and asked.start = energy.start
    left join {{ ref('order_excess') }} as excess on asked.unit = excess.unit and asked.start = excess.start
    where not {{ is_regulated('asked.unit') }}
)

select
    unit,
    agent,
    node,
    start,
    restriction,
    cause,
    mwh,
    if({{ power('mwh') }} <= minimum_mw, 0, least({{ power('mwh') }}, capacity_mw)) as block_mw,
    cost as given_cost,
    coalesce(cause, 'regulation') = 'regulation' and {{ in_force('ar-2002') }} as is_outside_contracts,
    quality,
    file,
    line
from metered
where mwh > 0
