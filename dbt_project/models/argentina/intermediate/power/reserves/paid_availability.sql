with concealed as (
    select
        outages.unit,
        intervals.start,
        min(outages.available_mw) as available_mw,
        least(sum(date_diff(
            'minute', greatest(intervals.start, outages.valid_from), least(intervals.finish, outages.valid_to)
        )), {{ interval_minutes() }}) as minutes
    from {{ ref('concealed_outages') }} as outages
    inner join
        {{ ref('intervals') }} as intervals
        on outages.valid_from < intervals.finish and outages.valid_to > intervals.start
    group by outages.unit, intervals.start
)

select
    declared.unit,
    declared.start,
    {% for name, mw in [
        ('available_mw', 'declared.available_mw'),
        ('own_mw', six_places(divide('declared.own_mw_minutes', interval_minutes()))),
    ] %}
        {% set missing_mw %}greatest({{ mw }} - concealed.available_mw, 0){% endset %}
        {% set concealed_mw = part(missing_mw, 'concealed.minutes', interval_minutes()) %}
        {% set paid_mw %}{{ mw }} - if(concealed.unit is null, 0, {{ concealed_mw }}){% endset %}
        {{ six_places(paid_mw) }} as {{ name }},
    {% endfor %}
    {{ six_places(divide('declared.maintenance_mw_minutes', interval_minutes())) }} as maintenance_mw
from {{ ref('unit_availability') }} as declared
inner join {{ ref('paid_intervals') }} as paid on declared.start = paid.start
inner join
    {{ source('inputs', 'units') }} as units
    on declared.unit = units.unit and units.technology in {{ reserve_technologies() }}
left join concealed on declared.unit = concealed.unit and declared.start = concealed.start
where {{ has_reserves() }}
