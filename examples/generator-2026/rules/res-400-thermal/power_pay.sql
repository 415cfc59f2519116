select
    {{ term(
        party='units.agent',
        unit='units.unit',
        node='units.node',
        start='intervals.start',
        quantity=times(required('available.mw', 'a row of power_available'), interval_hours()),
        price=times(parameter('thermal_power_price'), required('rates.rate', 'a row of exchange_rates')),
        factor='available.kp',
        rule="'Res. 400/2025'",
        counterparty="'CAMMESA'"
    ) }}
from {{ ref('intervals') }} as intervals
inner join {{ source('inputs', 'power_hours') }} as paid on {{ within('intervals.start', 'paid') }}
cross join {{ ref('thermal_units') }} as units
left join {{ source('inputs', 'exchange_rates') }} as rates on {{ within('intervals.start', 'rates') }}
left join {{ source('inputs', 'power_available') }} as available
    on units.unit = available.unit and {{ within('intervals.start', 'available') }}
