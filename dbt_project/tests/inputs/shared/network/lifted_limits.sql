{{ config(severity='warn') }}
with spans as (
    select
        listed.*,
        links.limit_mw as usual_limit_mw,
        links.reverse_limit_mw as usual_reverse_limit_mw
    from {{ source('inputs', 'link_limits') }} as listed
    inner join {{ source('inputs', 'links') }} as links
        on listed.from_area = links.from_area and listed.to_area = links.to_area
    where {{ touches_month('listed') }} and {{ is_dispatched() }}
)

{% for column in ['limit_mw', 'reverse_limit_mw'] %}
    {{ problems(
        'spans', column ~ ' is null and usual_' ~ column ~ ' is not null',
        '$$An empty {} means no limit, so the usual {} MW between {} and {} does not hold in this span.$$',
        "'" ~ column ~ "', " ~ figure('usual_' ~ column) ~ ', from_area, to_area',
        '$$Repeat the usual limit here if it still holds.$$'
    ) }}
    {{ 'union all' if not loop.last }}
{% endfor %}
