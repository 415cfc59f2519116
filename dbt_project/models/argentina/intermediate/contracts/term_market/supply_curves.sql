{% set lowest_mwh = times('buyers.forecast_mwh', '1 - contracts.tolerance') %}
{% set highest_mwh = times('buyers.forecast_mwh', '1 + contracts.tolerance') %}
{% set recognised_mwh %}
    case
        when contracts.demand = 'forecast' then buyers.forecast_mwh
        when contracts.kind = 'fixed' or contracts.tolerance is null then buyers.real_mwh
        else {{ larger(smaller('buyers.real_mwh', highest_mwh), lowest_mwh) }}
    end
{% endset %}

with contracts as (
    select
        contracts.*,
        buyers.own_mwh,
        buyers.uninterrupted_mwh,
        buyers.is_short,
        {{ six_places(recognised_mwh) }} as demand_mwh,
        if(contracts.kind = 'fixed', coalesce(border.mwh, {{ energy_of('contracts.value') }}), null) as fixed_mwh
    from {{ ref('contract_intervals') }} as contracts
    inner join {{ ref('buyer_demand') }} as buyers on contracts.buyer = buyers.buyer and contracts.start = buyers.start
    left join {{ ref('border_flows') }} as border
        on contracts.contract = border.operation and contracts.start = border.start and border.is_firm
    where contracts.kind <> 'reserve'
),

curves as (
    select
        *,
        {{ supply_curve() }} as curve_mwh
    from contracts
)

select
    contract,
    unit,
    start,
    kind,
    seller,
    buyer,
    direction,
    reference_node,
    supply,
    curve_mwh,
    case
        when direction is not null or coalesce(interruptible_mw, interruptible_share) is null then curve_mwh
        when uninterrupted_mwh is not null and {{ in_force('ar-2002') }}
            then least(curve_mwh, greatest(uninterrupted_mwh, 0))
        when is_called or uninterrupted_mwh is not null then curve_mwh - {{ interruption('curve_mwh') }}
        else curve_mwh
    end as asked_mwh,
    kind <> 'fixed' and coalesce(demand, 'metered') = 'metered' as follows_meter,
    is_short or coalesce(seller_takes_surplus, 'no') = 'yes' as is_limited_to_demand,
    own_mwh as buyer_demand_mwh,
    file,
    line
from curves
