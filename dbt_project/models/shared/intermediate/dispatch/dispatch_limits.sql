with generators as (
    select
        units.unit,
        available.start,
        least(available.available_mw, river.maximum_mw, kept.rated_mw) as operable_mw,
        least(coalesce(river.minimum_mw, 0), operable_mw) as base_mw,
        forced.unit is not null as must_run,
        coalesce(forced.mw, listed.minimum_mw) as asked_mw,
        if(
            kept.share > 0,
            greatest({{ six_places(divide('operable_mw', '1 + kept.share')) }}, base_mw, least(operable_mw, asked_mw)),
            operable_mw
        ) as top_mw
    from {{ ref('dispatched_units') }} as units
    inner join {{ source('inputs', 'units') }} as listed on units.unit = listed.unit
    inner join {{ ref('unit_availability') }} as available on units.unit = available.unit
    left join {{ ref('unit_deratings') }} as kept on units.unit = kept.unit and available.start = kept.start
    left join {{ source('inputs', 'downstream_limits') }} as river
        on units.unit = river.unit and {{ within('available.start', 'river') }}
    left join {{ source('inputs', 'forced_generation') }} as forced
        on
            units.unit = forced.unit and {{ within('available.start', 'forced') }}
            and coalesce(forced.cause, 'regulation') = 'regulation'
),

others as (
    -- Pumps are out in the same proportion as their unit.
    select
        pumps.unit,
        available.start,
        least(
            {{ divide(times('pumps.capacity_mw', 'available.available_mw'), 'turbines.capacity_mw') }},
            recorded.available_mw
        ) as mw
    from {{ ref('dispatched_units') }} as pumps
    inner join {{ ref('dispatched_units') }} as turbines on pumps.owner = turbines.unit
    inner join {{ ref('unit_availability') }} as available on pumps.owner = available.unit
    left join {{ source('inputs', 'pump_availability') }} as recorded
        on pumps.owner = recorded.unit and {{ within('available.start', 'recorded') }}
    where pumps.role = 'pump'
    union all
    select
        trades.direction || ' ' || trades.offer as unit,
        intervals.start,
        trades.mw
    from {{ source('inputs', 'border_offers') }} as trades
    inner join {{ ref('intervals') }} as intervals on {{ within('intervals.start', 'trades') }}
    union all
    select
        blocks.unit,
        blocks.start,
        {% set block_mw %}least(blocks.from_mw, {{ power('-energy.mwh') }}) - blocks.down_to_mw{% endset %}
        {{ not_below_zero(block_mw) }} as mw
    from {{ ref('flexible_blocks') }} as blocks
    inner join {{ ref('energy') }} as energy on blocks.agent = energy.party and blocks.start = energy.start
)

select
    unit,
    start,
    top_mw - base_mw as available_mw,
    base_mw,
    if(must_run, greatest(asked_mw - base_mw, 0), null) as forced_mw
from generators
union all
select
    units.unit,
    intervals.start,
    {{ six_places('coalesce(others.mw, 0)') }} as available_mw,  -- nothing is on offer outside an offer's span
    0 as base_mw,
    null as forced_mw
from {{ ref('dispatched_units') }} as units
cross join {{ ref('intervals') }} as intervals
left join others on units.unit = others.unit and intervals.start = others.start
where units.role not in ('thermal', 'hydro')
