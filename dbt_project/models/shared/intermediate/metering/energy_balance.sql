select
    start,
    {{ six_places('sum(generation_mwh)') }} as generation_mwh,
    {{ six_places('sum(demand_mwh)') }} as demand_mwh,
    {{ six_places('sum(generation_mwh) - sum(demand_mwh)') }} as losses_mwh
from {{ ref('area_energy') }}
group by start
