with declared as (
    {% for table, kind in [('water_offers', 'water'), ('pumping_offers', 'pumping')] %}
        select
            '{{ kind }}' as kind,
            offers.*,
            row_number() over {{ kind }}_curve as number,
            lag(offers.up_to_mwh, 1, 0) over {{ kind }}_curve as from_mwh
        from {{ source('inputs', table) }} as offers
        where {{ touches_month('offers') }} and offers.unit in {{ units_in('water_offers') }} and {{ is_dispatched() }}
        window
            {{ kind }}_curve as (
                partition by offers.unit, offers.valid_from, offers.valid_to, offers.band order by offers.up_to_mwh
            )
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

highest as (
    select
        steps.date,
        greatest({{ six_places(scaled('steps.cost', parameter('max_water_value_share'))) }}, max(caps.cap)) as value
    from {{ ref('failure_steps') }} as steps
    left join {{ ref('cost_caps') }} as caps on steps.date = caps.date
    where steps.step = 1
    group by steps.date, steps.cost
),

-- The energy that each reservoir can offer. Water from a dam upstream or from pumps depends on the dispatch, so this
-- bound is known only for a reservoir that has neither.
offerable as (
    select
        declared.file,
        declared.line,
        {{ scaled(
            'reservoirs.opening_hm3 - reservoirs.reserve_hm3 + sum(flows.inflow_hm3)', 'drawing.mwh_per_hm3'
        ) }} as mwh
    from declared
    inner join {{ source('inputs', 'unit_reservoirs') }} as drawing on declared.unit = drawing.unit
    inner join {{ ref('reservoir_months') }} as reservoirs on drawing.reservoir = reservoirs.reservoir
    inner join {{ ref('reservoir_inflows') }} as flows
        on reservoirs.reservoir = flows.reservoir and declared.valid_to > flows.start
    where declared.kind = 'water' and not reservoirs.is_fed
    group by declared.file, declared.line, reservoirs.opening_hm3, reservoirs.reserve_hm3, drawing.mwh_per_hm3
),

cut as (
    select
        declared.*,
        if(declared.kind = 'water', declared.unit, 'pump ' || declared.unit) as taker,
        concat_ws(' ', declared.band, 'band', declared.number) as source,
        {{ months_part('declared.from_mwh', 'declared') }} as before_mwh,
        {{ months_part('declared.up_to_mwh', 'declared') }} as through_mwh,
        offerable.mwh as offerable_mwh,
        highest.value as highest_value
    from declared
    left join offerable on declared.file = offerable.file and declared.line = offerable.line
    left join highest on highest.date = cast({{ first_in_month('declared') }} as date)
)

select
    cut.taker as unit,
    cut.source,
    cut.source || ' of ' || cut.taker as store,
    {{ first_in_month('cut') }} as valid_from,
    {{ end_in_month('cut') }} as valid_to,
    cut.band,
    {{ six_places(not_below_zero('least(through_mwh, offerable_mwh) - before_mwh')) }} as mwh,
    {{ smaller('cut.value', 'highest_value') }} as value,
    {{ six_places('through_mwh - before_mwh') }} as declared_mwh,
    cut.value as declared_value,
    cut.file,
    cut.line,
    cut.valid_from as offered_from,
    cut.valid_to as offered_to
from cut
