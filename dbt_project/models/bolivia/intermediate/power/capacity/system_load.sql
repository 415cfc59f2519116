select
    start,
    {{ power('sum(greatest(mwh, 0))') }} as mw
from {{ ref('consumption') }}
group by start
