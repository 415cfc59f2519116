with ordered as (
    select
        orders.unit,
        units.agent,
        units.node,
        intervals.start,
        energy.mwh as metered_mwh,
        energy.quality,
        {{ energy_of('orders.mw') }} as ordered_mwh,
        orders.file,
        orders.line
    from {{ source('inputs', 'orders') }} as orders
    inner join {{ ref('intervals') }} as intervals on {{ within('intervals.start', 'orders') }}
    left join {{ source('inputs', 'units') }} as units on orders.unit = units.unit
    left join {{ ref('energy') }} as energy on orders.unit = energy.party and intervals.start = energy.start
    where not {{ is_regulated('orders.unit') }}
)

select
    *,
    {% set excess_mwh %}metered_mwh - {{ times('ordered_mwh', one_plus(parameter('order_tolerance'))) }}{% endset %}
    {{ six_places(not_below_zero(excess_mwh)) }} as mwh
from ordered
