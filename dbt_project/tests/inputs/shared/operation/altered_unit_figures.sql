{{ config(severity='warn') }}
with units as (
    select
        listed.*,
        listed.unit in (select moved.unit from {{ ref('dispatched_units') }} as moved) as is_moved,
        greatest(listed.minimum_mw, listed.min_up_hours, listed.min_down_hours, listed.start_cost) > 0
        or coalesce(listed.ramp_mw_per_hour, listed.start_ramp_mw, listed.stop_ramp_mw) is not null
        or listed.unit in (select colder.unit from {{ source('inputs', 'start_costs') }} as colder) as has_limits
    from {{ source('inputs', 'units') }} as listed
    where {{ is_dispatched() }}
),

-- Spans that leave a dispatched unit some power, but less than its technical minimum.
narrow_spans as (
    {% for table, column in [('availability', 'available_mw'), ('downstream_limits', 'maximum_mw')] %}
        select
            spans.file,
            spans.line,
            spans.unit,
            spans.{{ column }} as mw,
            units.minimum_mw
        from {{ source('inputs', table) }} as spans
        inner join units on spans.unit = units.unit
        where
            units.is_moved and {{ touches_month('spans') }}
            and spans.{{ column }} > 0 and spans.{{ column }} < units.minimum_mw
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

{{ problems(
    'units', 'has_limits and not is_moved qualify line = min(line) over ()',
    '$$The dispatch takes {} at its meter, and so does not apply its minimum, ramps, minimum times or start costs.{}$$',
    "unit, if(count(*) over () > 1, format($$ The same holds for {} more units.$$, count(*) over () - 1), '')",
    '$$To have it dispatched, give it a water value, an energy limit or a reservoir.$$'
) }}
{% for column in ['start_ramp_mw', 'stop_ramp_mw'] %}
    union all
    {{ problems(
        'units', 'is_moved and ' ~ column ~ ' < minimum_mw',
        "$${}'s {} of {} is below its technical minimum, and is taken as {} MW.$$",
        "unit, '" ~ column ~ "', " ~ figure(column) ~ ', ' ~ figure('minimum_mw'),
        '$$Give the whole output in that interval, not the part above the minimum.$$'
    ) }}
{% endfor %}
union all
{{ problems(
    'narrow_spans', 'true qualify line = min(line) over (partition by file, unit)',
    '$${} is held to {} MW, so the dispatch lowers its technical minimum of {} MW to that.$$',
    'unit, ' ~ figure('mw') ~ ', ' ~ figure('minimum_mw'), '$$If it cannot run that low, give 0 MW here.$$'
) }}
