with given as (
    select
        from_area,
        to_area,
        limit_mw,
        reverse_limit_mw
    from {{ source('inputs', 'links') }}
    union all
    select
        from_node as from_area,
        to_node as to_area,
        limit_mw,
        limit_mw as reverse_limit_mw
    from {{ source('inputs', 'lines') }}
),

links as (
    {{ as_of_each_month('given', 'earlier_firm_links', 'from_area, to_area, limit_mw, reverse_limit_mw') }}
)

select * from links
union all by name
select distinct
    month,
    area as from_area,
    min(area) over (partition by month) as to_area
from {{ ref('firm_places') }}
where month not in (select links.month from links)
qualify from_area <> to_area
