select
    reservoir,
    if(maximum_hm3 > minimum_hm3 and compensates is null, 'seasonal', 'run_of_river') as class,
    true as has_series,
{% for name in ['capacity_mw', 'firm_mwh', 'days'] %}
    {{ six_places('null') }} as {{ name }}{{ ',' if not loop.last }}
{% endfor %}
from {{ source('inputs', 'reservoirs') }}
