with demand as (
    select
        buyers.month,
        places.area,
        sum(buyers.mw) as mw,
        sum(buyers.interruptible_mw) as interruptible_mw,
        1 + {{ parameter_in('buyers.month', 'peak_losses_share') }} as with_losses
    from {{ ref('peak_buyers') }} as buyers
    inner join {{ ref('firm_places') }} as places on buyers.month = places.month and buyers.node = places.node
    group by buyers.month, places.area
)

select
    month,
    area,
    {{ six_places(scaled('mw', 'with_losses')) }} as mw,
    {{ six_places('interruptible_mw') }} as interruptible_mw
from demand
