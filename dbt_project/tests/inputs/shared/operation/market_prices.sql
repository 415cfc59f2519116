select
    {{ file_of('market_prices') }} as file,
    null as line,
    format(
        $${} has no price for {} intervals, from {}.$$, areas.area, count(*), {{ stamp('min(intervals.start)') }}
    ) as cause,
    $$Give a price for every area and interval of the month, or remove the table to have them dispatched.$$ as remedy
from (select distinct nodes.area from {{ source('inputs', 'nodes') }} as nodes) as areas
cross join {{ ref('intervals') }} as intervals
left join {{ source('inputs', 'market_prices') }} as given
    on areas.area = given.area and {{ within('intervals.start', 'given') }}
where given.area is null and {{ is_given('market_prices') }}
group by areas.area
union all
select
    nodes.file,
    nodes.line,
    format($$The issued revision has no price for the area {}.$$, areas.area) as cause,
    $$Run the month without --keep-prices.$$ as remedy
from {{ source('inputs', 'nodes') }} as nodes
inner join {{ ref('node_areas') }} as areas on nodes.node = areas.node
where
    {{ is_given('issued_market_prices') }}
    and areas.area not in (select issued.area from {{ source('inputs', 'issued_market_prices') }} as issued)
union all
select
    {{ file_of('parameters') }} as file,
    null as line,
    $$The issued revision has another spot interval.$$ as cause,
    $$Run the month without --keep-prices.$$ as remedy
from {{ source('inputs', 'issued_market_prices') }} as issued
having count(distinct issued.start) not in (0, (select count(*) from {{ ref('intervals') }}))
