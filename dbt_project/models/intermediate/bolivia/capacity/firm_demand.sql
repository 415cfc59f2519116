-- One row per area and month: its demand at the peak (ROME arts. 58, 62).
select
    buyers.month,
    if({{ is_given('lines') }}, nodes.node, nodes.area) as area,
    {{ six_places(scaled('sum(buyers.mw)', '1 + ' ~ parameter('peak_losses_share'))) }} as mw,
    {{ six_places('sum(buyers.interruptible_mw)') }} as interruptible_mw
from {{ ref('peak_buyers') }} as buyers
inner join {{ source('inputs', 'nodes') }} as nodes on buyers.node = nodes.node
group by all
