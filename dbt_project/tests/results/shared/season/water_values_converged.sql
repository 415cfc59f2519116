{{ config(severity='warn', meta={'table': 'water_trials'}) }}
select
    format(
        $$After {} passes the bound is {:.2f} % from the simulated cost. Raise water_value_passes.$$,
        iteration, 100 * gap
    ) as message
from {{ source('solved', 'water_trials') }}
qualify iteration = max(iteration) over () and not has_converged
