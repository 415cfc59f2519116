select {{ spot_term('transmitter', 'mwh', 'tolls.price', 80, detail='tolls.unit', quality='quality') }}
from {{ ref('energy_tolls') }} as tolls
