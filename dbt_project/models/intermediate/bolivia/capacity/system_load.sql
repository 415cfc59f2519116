-- One row per interval: what all consumers take (ROME art. 1).
select
    start,
    {{ power('sum(greatest(mwh, 0))') }} as mw
from {{ ref('consumption') }}
group by start
