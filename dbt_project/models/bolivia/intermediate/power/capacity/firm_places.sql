with with_lines as (
    select month from {{ ref('capacity_months') }}
    where not is_recorded and {{ is_given('lines') }}
    union distinct
    select month from {{ source('inputs', 'earlier_firm_links') }}
    where kind = 'line'
)

select
    nodes.month,
    nodes.node,
    nodes.area as region,
    if(with_lines.month is null, nodes.area, nodes.node) as area
from ({{ as_of_each_month(source('inputs', 'nodes'), 'earlier_firm_nodes', 'node, area') }}) as nodes
left join with_lines on nodes.month = with_lines.month
