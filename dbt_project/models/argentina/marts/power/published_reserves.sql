select
    reserves.party,
    reserves.service,
    reserves.start,
    intervals.finish,
    {{ six_places('sum(reserves.mw)') }} as mw,
    reserves.price,
    reserves.offered_mw,
    reserves.obliged_mw,
    reserves.to_area,
    reserves.requester
from {{ ref('reserves') }} as reserves
inner join {{ ref('intervals') }} as intervals on reserves.start = intervals.start
where reserves.source <> 'interruptible'
group by all
