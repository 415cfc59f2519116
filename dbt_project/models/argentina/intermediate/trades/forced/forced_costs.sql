with kinds as (
    select distinct
        requests.restriction,
        requests.kind
    from {{ source('inputs', 'restrictions') }} as requests
    where {{ touches_month('requests') }}
),

agreements as (
    select
        agreed.*,
        units.agent,
        units.node,
        units.capacity_mw,
        units.start_cost
    from {{ source('inputs', 'forced_agreements') }} as agreed
    inner join {{ source('inputs', 'units') }} as units on agreed.unit = units.unit
    where {{ touches_month('agreed') }} and not {{ is_regulated('agreed.unit') }}
),

items as (
    select
        forced.unit,
        forced.agent,
        forced.node,
        forced.start,
        forced.restriction,
        forced.cause,
        'energy' as item,
        if(count(*) over (partition by forced.unit, forced.start) > 1, fuels.fuel, null) as fuel,
        fuels.mwh as quantity,
        {{ not_below_zero('fuels.cost - prices.price') }} as cap,
        agreements.energy_price as agreed_price,
        agreements.above_caps,
        agreements.unit is not null as has_agreement,
        forced.quality
    from {{ ref('forced_energy') }} as forced
    left join {{ ref('forced_fuels') }} as fuels on forced.unit = fuels.unit and forced.start = fuels.start
    left join {{ ref('prices') }} as prices on forced.node = prices.node and forced.start = prices.start
    left join agreements on forced.restriction = agreements.restriction and forced.unit = agreements.unit
    union all by name
    select
        agreements.unit,
        agreements.agent,
        agreements.node,
        paid.start,
        agreements.restriction,
        'power' as item,
        {% set agreed_mw %}
            if(
                agreements.mw > {{ times('agreements.capacity_mw', parameter('agreement_whole_unit_share')) }},
                available.available_mw,
                least(agreements.mw, available.available_mw)
            )
        {% endset %}
        {{ energy_of(agreed_mw) }} as quantity,
        {{ six_places(times(required('paid.price', 'an exchange rate'), 'nodes.adaptation_factor')) }} as cap,
        agreements.power_price as agreed_price,
        agreements.above_caps,
        true as has_agreement
    from agreements
    cross join {{ ref('paid_intervals') }} as paid
    left join
        {{ ref('unit_availability') }} as available
        on agreements.unit = available.unit and paid.start = available.start
    left join {{ source('inputs', 'nodes') }} as nodes on agreements.node = nodes.node
    union all by name
    select
        agreements.unit,
        agreements.agent,
        starts.valid_from as start,
        agreements.restriction,
        'start' as item,
        1 as quantity,
        agreements.start_cost as cap,
        true as has_agreement
    from {{ source('inputs', 'ordered_starts') }} as starts
    inner join agreements on starts.restriction = agreements.restriction and starts.unit = agreements.unit
    where {{ is_this_month("date_trunc('month', starts.valid_from)") }}
),

priced as (
    select
        items.*,
        kinds.kind,
        case
            when items.agreed_price is null then items.cap
            when items.above_caps = 'yes' then items.agreed_price
            else least(items.agreed_price, items.cap)
        end as price,
        {% set uplift_factor %}
            if(items.restriction is null or items.has_agreement, 1, 1 + {{ parameter('forced_uplift') }})
        {% endset %}
        {{ ratio(uplift_factor) }} as factor
    from items
    left join kinds on items.restriction = kinds.restriction
)

select
    unit,
    agent,
    node,
    start,
    restriction,
    kind,
    cause,
    item,
    fuel,
    has_agreement,
    has_agreement and kind = 'distribution' as is_bilateral,
    quantity,
    price,
    factor,
    {{ scaled(times('quantity', 'price'), 'factor') }} as amount,
    quality
from priced
where price > 0 and quantity > 0
