select
    output.unit,
    output.start,
    output.mw,
    {{ six_places(scaled('output.mw', 'coalesce(kept.share, 0)')) }} as primary_mw,
    {{ six_places('output.regulation_mw + output.operating_mw') }} as other_spinning_mw,
    {{ six_places('coalesce(capacity.cold_mw, 0)') }} as cold_mw,
    coalesce(thermal.forced_mwh, 0) as forced_mwh
from {{ source('solved', 'dispatch') }} as output
inner join {{ ref('dispatched_units') }} as units on output.unit = units.unit
left join {{ ref('unit_deratings') }} as kept on output.unit = kept.unit and output.start = kept.start
left join {{ ref('unit_capacity') }} as capacity on output.unit = capacity.unit
left join {{ ref('unit_hours') }} as thermal on output.unit = thermal.unit and output.start = thermal.start
where output.mw > 0 or capacity.cold_mw > 0
