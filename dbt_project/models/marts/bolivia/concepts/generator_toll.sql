-- One term per unit and transmitter: the toll on its net injection (ROME art. 80).
select {{ spot_term('agent', '-mwh', 'tolls.price', 80, 'unit', detail='transmitter', quality='quality') }}
from {{ ref('energy_tolls') }} as tolls
