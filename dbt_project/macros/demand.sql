{#
    Returns a query of each month's typical week, with one row per typical day and hour (§2.5.2.2.3). Each row has the
    total demand, and `rises_steeply` says whether demand rose steeply from the hour before. `shapes` must have `month`,
    `day_type`, `hour` and `mw`. Months and seasons both use this macro.
#}
{% macro typical_weeks(shapes) -%}
    select
        *,
        mw - mw_before > {{ scaled('mw_before', parameter('steep_rise_share')) }} as rises_steeply
    from (
        select
            *,
            coalesce(
                lag(mw) over (partition by month order by hour_of_week),
                first_value(mw) over (partition by month order by hour_of_week desc)
            ) as mw_before
        from (
            select
                month,
                day_type,
                hour,
                hour + 24 * (list_position(
                    ['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'half_day', 'holiday'], day_type
                ) - 1) as hour_of_week,
                {{ six_places('sum(mw)') }} as mw
            from {{ shapes }}
            group by month, day_type, hour
        )
    )
{%- endmacro %}

{#
    Returns a query of the paid hours of each week of `typical_weeks`. The hours of steep rises are chosen first, and
    then those of highest demand, up to the parameter `paid_hours_per_week`. `reason` is 'ramp' for an hour that its
    demand alone would not have earned a place, and otherwise 'demand'.
#}
{% macro hours_to_pay(weeks) -%}
    select
        month,
        day_type,
        hour,
        if(
            row_number() over (partition by month order by mw desc, hour_of_week asc)
            <= {{ parameter('paid_hours_per_week') }}, 'demand', 'ramp'
        ) as reason
    from {{ weeks }}
    qualify
        row_number() over (partition by month order by rises_steeply desc, mw desc, hour_of_week asc)
        <= {{ parameter('paid_hours_per_week') }}
{%- endmacro %}

{#
    Returns a subquery of the typical demand of the consuming agents (Agentes Consumidores, §2.5.2.2.3). An agent that
    has since left the market still counts.
#}
{% macro consumers_shapes(shapes) -%}
    (
        select shapes.day_type, shapes.hour, shapes.mw
        from {{ shapes }} as shapes
        anti join {{ source('inputs', 'agents') }} as agents
            on shapes.agent = agents.agent and agents.kind not in {{ consumers() }}
    )
{%- endmacro %}
