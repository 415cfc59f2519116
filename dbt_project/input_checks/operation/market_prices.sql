select
    {{ file_of('market_prices') }} as file,
    null as line,
    format('{} has no price for {} hours, from {}.', areas.area, count(*), {{ stamp('min(hours.start)') }}) as cause,
    'Give a price for every area and hour of the month, or remove the table to have them dispatched.' as remedy
from (select distinct nodes.area from {{ source('inputs', 'nodes') }} as nodes) as areas
cross join {{ ref('hours') }} as hours
left join {{ source('inputs', 'market_prices') }} as given
    on areas.area = given.area and {{ within('hours.start', 'given') }}
where given.area is null and {{ is_given('market_prices') }}
group by areas.area
union all
select
    nodes.file,
    nodes.line,
    format('The issued revision has no price for the area {}.', nodes.area) as cause,
    'Run the month without --keep-prices.' as remedy
from {{ source('inputs', 'nodes') }} as nodes
where
    {{ is_given('issued_market_prices') }}
    and nodes.area not in (select issued.area from {{ source('inputs', 'issued_market_prices') }} as issued)
