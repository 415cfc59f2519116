{#
    Returns the opening of a query that prices the stored schedule again from the offers. Its last part, `costs`, has
    `start` and `cost` for every block, trade, start and failure machine, at the Market. It shares no code with the
    solver.
#}
{% macro with_schedule_costs() -%}
    with filled as (
        {{ filled_blocks() }}
    ),

    mixed_units as (
        select unit from {{ ref('store_draws') }}
        where source is not null
    ),

    mixed as (
        select
            mixes.*,
            coalesce(fuels.cost, others.cost) as cost,
            if(fuels.block = 0, units.minimum_mw, fuels.up_to_mw - greatest(fuels.from_mw, units.minimum_mw)) as width_mw
        from {{ source('solved', 'source_dispatch') }} as mixes
        inner join {{ ref('dispatched_units') }} as units on mixes.unit = units.unit
        inner join {{ ref('intervals') }} as intervals on mixes.start = intervals.start
        left join {{ ref('thermal_offers') }} as fuels
            on
                mixes.unit = fuels.unit and intervals.date = fuels.date and intervals.band = fuels.band
                and mixes.block = fuels.block and mixes.source = fuels.fuel
        left join {{ ref('interval_offers') }} as others
            on mixes.unit = others.unit and mixes.start = others.start and mixes.source = others.source
    ),

    chosen as (
        {{ chosen_output() }}
    ),

    running as (
        select
            unit,
            start,
            block_mw * cost::double as cost
        from filled
        where unit not in (select mixed_units.unit from mixed_units)
        union all
        select
            unit,
            start,
            mw * cost::double as cost
        from mixed
        union all
        select
            chosen.unit,
            chosen.start,
            chosen.mw * if(
                units.role = 'export',
                least(offers.cost / areas.loss_factor, {{ below_failure('failure.cost') }}),
                offers.cost::double
            ) as cost
        from chosen
        inner join {{ ref('dispatched_units') }} as units on chosen.unit = units.unit
        inner join {{ source('solved', 'area_dispatch') }} as areas
            on units.area = areas.area and chosen.start = areas.start
        inner join {{ ref('failure_steps') }} as failure on failure.date = chosen.start::date and failure.step = 1
        inner join {{ ref('interval_offers') }} as offers on chosen.unit = offers.unit and chosen.start = offers.start
        where chosen.unit not in (select mixed_units.unit from mixed_units)
    ),

    own_costs as (
        select
            unit,
            start,
            cost * {{ interval_hours() }} as cost
        from running
        union all
        select
            steps.unit,
            steps.start,
            greatest(units.start_cost, max(colder.cost)) as cost
        from ({{ unit_steps() }}) as steps
        inner join {{ ref('dispatched_units') }} as units on steps.unit = units.unit
        left join {{ source('inputs', 'start_costs') }} as colder
            on steps.unit = colder.unit and steps.hours_before >= colder.hours_off
        where steps.is_on and not steps.was_on
        group by steps.unit, steps.start, units.start_cost
    ),

    costs as (
        select
            own_costs.start,
            own_costs.cost * if(units.role in ('pump', 'export'), -1, 1)
            / if(units.is_priced_at_node, factors.node_factor::double * areas.loss_factor, 1) as cost
        from own_costs
        inner join {{ ref('dispatched_units') }} as units on own_costs.unit = units.unit
        inner join {{ ref('given_factors') }} as factors on units.node = factors.node and own_costs.start = factors.start
        inner join
            {{ source('solved', 'area_dispatch') }} as areas
            on units.area = areas.area and own_costs.start = areas.start
        union all
        select
            areas.start,
            steps.cost::double * {{ interval_hours() }} * greatest(least(
                areas.failure_mw - areas.demand_mw::double * (steps.depth - steps.demand_share),
                areas.demand_mw::double * steps.demand_share
            ), 0) as cost
        from {{ source('solved', 'area_dispatch') }} as areas
        inner join {{ ref('failure_steps') }} as steps on steps.date = areas.start::date
    )
{%- endmacro %}
