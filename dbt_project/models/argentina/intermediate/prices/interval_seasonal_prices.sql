select
    given.agent,
    intervals.start,
    intervals.band,
    given.price,
    given.file,
    given.line
from {{ source('inputs', 'seasonal_prices') }} as given
inner join {{ ref('intervals') }} as intervals
    on {{ within('intervals.start', 'given') }} and intervals.band = coalesce(given.band, intervals.band)
