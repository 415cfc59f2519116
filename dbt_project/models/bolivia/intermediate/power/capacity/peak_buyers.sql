select
    *,  -- noqa: AM04
    billed_mw as mw
from {{ ref('foreseen_peaks') }}
union all by name
select * from {{ ref('real_peaks') }}
