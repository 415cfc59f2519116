select
    forecasts.agent, intervals.start, {{ energy_of('forecasts.mw') }} as mwh, forecasts.file, forecasts.line
from {{ source('inputs', 'agent_forecasts') }} as forecasts
inner join {{ ref('intervals') }} as intervals on {{ holds_in('intervals', 'forecasts') }}
