with links as (
    select
        from_area,
        to_area,
        limit_mw,
        reverse_limit_mw
    from {{ source('inputs', 'links') }}
    union all
    select
        least(starts.area, ends.area) as from_area,
        greatest(starts.area, ends.area) as to_area,
        if(bool_or(lines.limit_mw is null), null, sum(lines.limit_mw)) as limit_mw,
        if(bool_or(lines.limit_mw is null), null, sum(lines.limit_mw)) as reverse_limit_mw
    from {{ source('inputs', 'lines') }} as lines
    inner join {{ source('inputs', 'nodes') }} as starts on lines.from_node = starts.node
    inner join {{ source('inputs', 'nodes') }} as ends on lines.to_node = ends.node
    where starts.area <> ends.area
    group by all
    union all by name
    select distinct
        area as from_area,
        {{ setting('market_area') }} as to_area
    from {{ source('inputs', 'nodes') }}
    where from_area <> to_area and not {{ is_given('links') }} and not {{ is_given('lines') }}
),

hourly as (
    select
        links.from_area,
        links.to_area,
        hours.week_start,
        if(spans.cause is null, links.limit_mw, spans.limit_mw) as forward_mw,
        if(spans.cause is null, links.reverse_limit_mw, spans.reverse_limit_mw) as back_mw
    from links
    cross join {{ ref('season_hours') }} as hours
    left join {{ source('inputs', 'link_limits') }} as spans
        on links.from_area = spans.from_area and links.to_area = spans.to_area and {{ within('hours.start', 'spans') }}
)

select
    from_area || ' to ' || to_area as link,
    week_start,
    from_area,
    to_area,
    if(bool_or(forward_mw is null), null, {{ six_places(mean('forward_mw')) }}) as limit_mw,
    if(bool_or(back_mw is null), null, {{ six_places(mean('back_mw')) }}) as reverse_limit_mw
from hourly
group by from_area, to_area, week_start
