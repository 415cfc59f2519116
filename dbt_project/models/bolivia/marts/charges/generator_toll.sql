select {{ spot_term('agent', '-mwh', 'tolls.price', 80, 'unit', detail='transmitter', quality='quality') }}
from {{ ref('energy_tolls') }} as tolls
