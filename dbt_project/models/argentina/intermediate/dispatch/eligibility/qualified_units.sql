select
    listed.unit,
    days.date,
    units.plant,
    {% set maximum_share %}
        coalesce(listed.maximum_share, if(
            units.technology in ('HI', 'HB'),
            {{ parameter('primary_share_hydro') }},
            {{ parameter('primary_share_thermal') }}
        ))
    {% endset %}
    {{ six_places(maximum_share) }} as maximum_share,
    listed.export_mw,
    listed.file,
    listed.line
from {{ source('inputs', 'regulating_units') }} as listed
inner join {{ ref('days') }} as days on {{ within('days.date', 'listed') }}
inner join {{ source('inputs', 'units') }} as units on listed.unit = units.unit
anti join
    {{ ref('reserve_bars') }} as bars
    on listed.unit = bars.unit and days.date = bars.date and bars.service = 'primary'
