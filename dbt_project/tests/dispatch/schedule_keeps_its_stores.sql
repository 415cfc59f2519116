{{ config(meta={'table': 'dispatch'}) }}
with outputs as (
    select
        unit,
        start,
        null as source,
        mw
    from ({{ chosen_output() }})
    union all
    select
        unit,
        start,
        source,
        mw
    from {{ source('solved', 'source_dispatch') }}
),

drawn as (
    select
        draws.store,
        outputs.start,
        sum(outputs.mw * draws.rate::double * {{ interval_hours() }}) as quantity,
        sum(abs(draws.rate)::double) as per_mwh
    from {{ ref('store_draws') }} as draws
    inner join outputs on draws.unit = outputs.unit and draws.source is not distinct from outputs.source
    group by draws.store, outputs.start
),

pumped as (
    select
        draws.store,
        pumps.start,
        sum(pumps.mw * draws.rate::double * {{ interval_hours() }}) as quantity
    from {{ ref('store_draws') }} as draws
    inner join {{ source('solved', 'offer_dispatch') }} as pumps on draws.unit = pumps.unit
    where draws.source is null
    group by draws.store, pumps.start
),

arriving as (
    select
        above.downstream as store,
        levels.start + to_hours(above.travel_hours) as start,
        sum(levels.release) as quantity
    from {{ ref('stores') }} as above
    inner join {{ source('solved', 'store_levels') }} as levels on above.store = levels.store
    group by all
),

steps as (
    select
        flows.*,
        stores.kind,
        stores.least_level,
        levels.level,
        levels.spill,
        levels.release,
        coalesce(drawn.quantity, 0) + levels.spill + flows.base_release as spent,
        coalesce(pumped.quantity, 0) as pumped,
        coalesce(lag(levels.level) over in_order, stores.opening)
        + flows.inflow
        + coalesce(arriving.quantity, 0) as held,
        lag(levels.release) over in_order as release_before,
        lag(flows.capacity, 1, 0) over in_order as capacity_before,
        1e-5 + 1e-4 * coalesce(drawn.per_mwh, 0) + 1e-9 * abs(levels.level) as slack
    from {{ ref('store_flows') }} as flows
    inner join {{ ref('stores') }} as stores on flows.store = stores.store
    left join
        {{ source('solved', 'store_levels') }} as levels
        on flows.store = levels.store and flows.start = levels.start
    left join drawn on flows.store = drawn.store and flows.start = drawn.start
    left join pumped on flows.store = pumped.store and flows.start = pumped.start
    left join arriving on flows.store = arriving.store and flows.start = arriving.start
    window in_order as (partition by flows.store order by flows.start)
),

judged as (
    select
        store,
        start,
        case
            when level is null then $$At {} the {} has no level.$$
            when abs(held - spent - level) > slack or abs(spent - pumped - release) > slack
                then $$At {} the {} does not add up.$$
            when spill < -slack then $$At {} the {} spills less than nothing.$$
            when level > capacity + slack then $$At {} the {} is over its capacity.$$
            when level < least_level - slack and (kind <> 'compensator' or capacity = 0)
                then $$At {} the {} is overdrawn.$$
            when
                kind = 'compensator' and capacity_before is null and abs(release - release_before) > slack
                and start not in (select held.finish from {{ source('inputs', 'in_force_intervals') }} as held)
                then $$At {} the {} releases unevenly.$$
        end as fault
    from steps
),

placed as (
    select
        planned.unit,
        planned.date,
        planned.mwh,
        sum(outputs.mw) * {{ interval_hours() }} as given_mwh
    from {{ source('solved', 'programme') }} as planned
    inner join {{ source('solved', 'dispatch_days') }} as days on planned.date = days.date
    inner join outputs on planned.unit = outputs.unit and planned.date = outputs.start::date
    where
        planned.made_on = planned.date and planned.is_followed and days.follows_programme and outputs.source is null
        and not {{ is_in_force('outputs.start') }}
    group by planned.unit, planned.date, planned.mwh
),

faults as (
    select format(fault, {{ stamp('start') }}, {{ store_name('store') }}) as message
    from judged
    where fault is not null and not {{ is_in_force('start') }}
    union all
    select format($$On {} {} strays from the weekly programme.$$, date, unit) as message
    from placed
    where abs(given_mwh - mwh) > mwh * {{ parameter('programme_tolerance') }}::double + 0.01
)

select message
from faults
where {{ is_solved_now() }}
