select
    {{ six_places('ceil(demand_mw)') }} as mw,
    count(*) as hours
from {{ ref('dry_hours') }}
where demand_mw > 0
group by all
