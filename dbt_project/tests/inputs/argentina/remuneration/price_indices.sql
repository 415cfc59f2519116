select
    {{ file_of('price_indices') }} as file,
    null as line,
    format(
        $$Indexing {} needs the indices of {} and of the month before.$$,
        strftime(min(month), '%Y-%m'),
        strftime(min(month) - to_months(cast({{ optional_parameter('indexation_lag_months') }} as integer)), '%Y-%m')
    ) as cause,
    $$Give the IPC and IPIM of every month from then on (Anexo VI).$$ as remedy
from {{ ref('indexation') }}
where factor is null
having count(*) > 0
