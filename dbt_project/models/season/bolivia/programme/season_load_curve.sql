-- One row per level of the forecast demand from May to October, to the MW: how long it lasts (ROME art. 57).
select
    {{ six_places('ceil(demand_mw)') }} as mw,
    count(*) as hours
from {{ ref('dry_hours') }}
where demand_mw > 0
group by all
