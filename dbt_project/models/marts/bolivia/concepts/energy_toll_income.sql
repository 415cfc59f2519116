-- One term per transmitter and unit: that unit's toll (ROME art. 80).
select {{ spot_term('transmitter', 'mwh', 'tolls.price', 80, detail='tolls.unit', quality='quality') }}
from {{ ref('energy_tolls') }} as tolls
