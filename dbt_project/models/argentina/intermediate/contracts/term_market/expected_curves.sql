with given as (
    select
        contracts.*,
        demand.expected_mwh as demand_mwh,
        if(contracts.kind = 'fixed', coalesce(border.programmed_mwh, {{ energy_of('contracts.value') }}), null)
            as fixed_mwh
    from {{ ref('contract_intervals') }} as contracts
    left join {{ ref('agent_demand') }} as demand on contracts.buyer = demand.agent and contracts.start = demand.start
    left join {{ ref('border_flows') }} as border
        on contracts.contract = border.operation and contracts.start = border.start and border.is_firm
    where contracts.kind <> 'reserve'
),

curves as (
    select *, {{ supply_curve() }} as curve_mwh from given
)

select
    contract, start, kind, value, seller, buyer, seller_node, buyer_node, direction, supply, firm_mw, backed_mw,
    {% set expected_mwh %}
        curve_mwh - if(is_called and direction is null, {{ interruption('curve_mwh') }}, 0)
    {% endset %}
    {{ six_places(expected_mwh) }} as mwh
from curves
