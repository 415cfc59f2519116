-- Costs, prices and rates are left-joined and required, so that a missing one stops the run and drops no hour.
with generated as (
    select
        units.agent,
        units.unit,
        units.node,
        energy.start,
        energy.mwh,
        energy.quality,
        {{ required('costs.fuel + costs.fuel_transport + costs.maintenance', 'a row of variable_costs') }} as cvp,
        -- In `prices`, the marginal cost has already been multiplied by the node's loss factor.
        {{ required('prices.marginal_cost', 'a row of market_prices') }} as marginal_cost,
        {{ required('rates.rate', 'a row of exchange_rates') }} as rate,
        if(costs.gas = 'own', {{ parameter('frc_own_gas') }}, {{ parameter('frc_cammesa_gas') }}) as frc,
        at_cost.unit is not null as is_run_at_cost
    from {{ ref('energy') }} as energy
    inner join {{ ref('thermal_units') }} as units on energy.party = units.unit
    left join {{ ref('prices') }} as prices on units.node = prices.node and energy.start = prices.start
    left join {{ source('inputs', 'exchange_rates') }} as rates on {{ within('energy.start', 'rates') }}
    left join {{ source('inputs', 'variable_costs') }} as costs
        on units.unit = costs.unit and {{ within('energy.start', 'costs') }}
    left join {{ source('inputs', 'run_at_cost') }} as at_cost
        on units.unit = at_cost.unit and {{ within('energy.start', 'at_cost') }}
    where energy.mwh > 0
),

with_bounds as (
    select
        *,
        {{ times('marginal_cost - cvp', times(parameter('rent_share'), 'frc')) }} as share_of_margin,
        if(
            cvp < {{ times(parameter('rmin_dear_from'), 'rate') }},
            {{ times(parameter('rmin_cheap'), 'rate') }},
            {{ times(parameter('rmin_dear'), 'rate') }}
        ) as rmin
    from generated
)

select
    *,
    if(is_run_at_cost, 0, {{ larger('rmin', 'share_of_margin') }}) as rent
from with_bounds
