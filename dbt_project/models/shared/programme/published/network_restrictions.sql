with restricted as (
    select
        links.link,
        intervals.start,
        intervals.finish,
        links.limit_mw,
        links.reverse_limit_mw,
        flows.is_congested,
        case
            when links.forced_since is not null then 'forced'
            when
                not (
                    links.limit_mw is not distinct from links.usual_limit_mw
                    and links.reverse_limit_mw is not distinct from links.usual_reverse_limit_mw
                )
                then 'maintenance'
            when flows.is_congested then 'congestion'
        end as cause
    from {{ ref('area_links') }} as links
    inner join {{ ref('intervals') }} as intervals on links.start = intervals.start
    inner join {{ source('solved', 'link_flows') }} as flows on links.link = flows.link and links.start = flows.start
    where cause is not null
)

{{ spells(
    'restricted', 'link, cause, limit_mw, reverse_limit_mw',
    energy_of('count(*) filter (where is_congested)') ~ ' as congested_hours'
) }}
