-- A fuel quota sets no limit outside its periods. The store then receives twice what its units could burn in an hour.
with ample as (
    select
        draws.store,
        sum({{ scaled('2 * units.capacity_mw', 'draws.rate') }}) as quantity
    from {{ ref('store_draws') }} as draws
    inner join {{ ref('dispatched_units') }} as units on draws.unit = units.unit
    where units.role = 'thermal' and draws.source is not null
    group by draws.store
),

-- A count of a fuel stock replaces whatever the dispatch had left in it.
stock_days as (
    select
        {{ fuel_store('stock', 'stocks') }} as store,
        stocks.date,
        sum(stocks.quantity) as quantity,
        bool_or(stocks.kind = 'count') as is_counted
    from {{ source('inputs', 'fuel_stocks') }} as stocks
    where
        stocks.date < {{ month('month_end') }}
        and not (stocks.kind = 'count' and stocks.date = {{ month('month_start') }})
    group by all
),

river as (
    select
        draws.store,
        limits.start,
        -- A reservoir releases the river's whole minimum flow, and spills the part that its turbines cannot pass.
        sum({{ scaled(
            times("if(stores.kind = 'allowance', limits.base_mw, spans.minimum_mw)", interval_hours()), 'draws.rate'
        ) }}) as quantity
    from {{ ref('store_draws') }} as draws
    inner join {{ ref('stores') }} as stores on draws.store = stores.store
    inner join {{ source('inputs', 'downstream_limits') }} as spans on draws.unit = spans.unit
    inner join {{ ref('dispatch_limits') }} as limits
        on draws.unit = limits.unit and {{ within('limits.start', 'spans') }}
    where draws.source is null and spans.minimum_mw > 0
    group by draws.store, limits.start
),

worth as (
    select
        {{ reservoir_store('drawing.reservoir') }} as store,
        offers.start,
        max({{ times('offers.cost', 'drawing.mwh_per_hm3') }}) as cost
    from {{ source('inputs', 'unit_reservoirs') }} as drawing
    inner join {{ ref('interval_offers') }} as offers on drawing.unit = offers.unit
    group by drawing.reservoir, offers.start
),

flows as (
    select
        {{ reservoir_store('reservoirs.reservoir') }} as store,
        intervals.start,
        inflows.inflow_hm3 as inflow,
        case
            when reservoirs.compensates is null then reservoirs.maximum_hm3
            when intervals.finish in (date_trunc('week', intervals.finish), {{ month('month_end') }}) then 0
            when reservoirs.compensates = 'day' and intervals.finish = date_trunc('day', intervals.finish) then 0
        end as capacity
    from {{ ref('reservoir_months') }} as reservoirs
    inner join {{ ref('reservoir_inflows') }} as inflows on reservoirs.reservoir = inflows.reservoir
    inner join {{ ref('intervals') }} as intervals on inflows.start = intervals.start
    union all
    select
        stores.store,
        intervals.start,
        case
            when allowances.store is null then coalesce(ample.quantity, 0)
            when allowances.valid_from = intervals.start then allowances.quantity
            else 0
        end as inflow,
        if(allowances.valid_to > intervals.finish, null, 0) as capacity
    from {{ ref('stores') }} as stores
    cross join {{ ref('intervals') }} as intervals
    left join {{ ref('allowances') }} as allowances
        on stores.store = allowances.store and {{ within('intervals.start', 'allowances') }}
    left join ample on stores.store = ample.store
    where stores.kind = 'allowance'
    union all
    select
        stores.store,
        intervals.start,
        coalesce(today.quantity, 0) as inflow,
        if(tomorrow.is_counted, 0, null) as capacity
    from {{ ref('stores') }} as stores
    cross join {{ ref('intervals') }} as intervals
    left join stock_days as today on stores.store = today.store and intervals.start = today.date
    left join stock_days as tomorrow on stores.store = tomorrow.store and intervals.finish = tomorrow.date
    where stores.kind = 'stock'
)

select
    flows.store,
    flows.start,
    {{ exact('flows.inflow') }} as inflow,
    {{ exact('coalesce(river.quantity, 0)') }} as base_release,
    flows.capacity,
    {{ exact('coalesce(worth.cost, 0)') }} as spill_cost
from flows
left join river on flows.store = river.store and flows.start = river.start
left join worth on flows.store = worth.store and flows.start = worth.start
