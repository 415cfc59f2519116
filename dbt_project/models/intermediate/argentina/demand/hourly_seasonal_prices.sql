-- One row per distributor and hour that has one: PEST, for the hour's band (§2.4.6).
select
    given.agent,
    hours.start,
    hours.band,
    given.price,
    given.file,
    given.line
from {{ source('inputs', 'seasonal_prices') }} as given
inner join {{ ref('hours') }} as hours
    on {{ within('hours.start', 'given') }} and hours.band = coalesce(given.band, hours.band)
