{#
    Returns a query of the rows of `availability` as spans that do not overlap, each with the MW lost to each cause.

    Rows of different causes may overlap, and the one that leaves least holds. Maintenance is counted first, a breakdown
    for what it takes beyond that, and low water or an external cause for the rest. For example, if maintenance leaves a
    150 MW unit 110 and a breakdown leaves it 100, `maintenance_mw` is 40 and `forced_mw` is 10.

    With `with_service`, the time in which no meter measures a unit counts as a breakdown of all of it. A season has no
    meters, so it leaves that off.
#}
{% macro outage_spans(with_service=false) -%}
    {%- set causes = ['maintenance', 'forced', 'low_water', 'external', 'service'] -%}
    select
        unit,
        valid_from,
        valid_to,
        {{ six_places('capacity_mw - greatest(' ~ causes | join('_loss, ') ~ '_loss)') }} as available_mw,
        {{ six_places('maintenance_loss') }} as maintenance_mw,
        {{ six_places('greatest(forced_loss, service_loss, maintenance_loss) - maintenance_loss') }} as forced_mw,
        {{ six_places('capacity_mw - available_mw - maintenance_mw - forced_mw') }} as excused_mw
    from (
        select
            unit,
            capacity_mw,
            moment as valid_from,
            lead(moment) over in_time as valid_to,
            {% for cause in causes -%}
                sum(sum(if(cause = '{{ cause }}', change_mw, 0))) over in_time as {{ cause }}_loss{{ ',' if not loop.last }}
            {% endfor %}
        from (
            select
                spans.unit,
                spans.cause,
                units.capacity_mw,
                unnest([spans.valid_from, spans.valid_to]) as moment,
                unnest([1, -1]) * (units.capacity_mw - spans.available_mw) as change_mw
            from (
                select unit, valid_from, valid_to, available_mw, cause from {{ source('inputs', 'availability') }}
                {% if with_service -%}
                    union all
                    select unit, valid_from, valid_to, 0, 'service' from {{ ref('units_out_of_service') }}
                {%- endif %}
            ) as spans
            inner join {{ source('inputs', 'units') }} as units on spans.unit = units.unit
        )
        group by unit, capacity_mw, moment
        window in_time as (partition by unit order by moment)
    )
    where available_mw < capacity_mw
{%- endmacro %}
