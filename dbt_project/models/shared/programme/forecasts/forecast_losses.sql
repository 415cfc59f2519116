with recorded as (
    select {{ divide('sum(generation_mwh - demand_mwh)', 'nullif(sum(demand_mwh), 0)') }} as share
    from {{ source('inputs', 'recent_demand') }}
)

select {{ ratio('coalesce(' ~ optional_parameter('forecast_losses_share') ~ ', share)') }} as share
from recorded
where {{ is_programme() }}
