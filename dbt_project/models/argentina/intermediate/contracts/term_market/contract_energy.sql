with after_cuts as (
    select
        curves.*,
        coalesce(cuts.mwh, 0) as cut_mwh,
        case
            when curves.direction is not null then 0  -- Imports and exports take no part in the limit below.
            -- The later text takes shares of the metered demand, which already lacks the energy that was cut.
            when curves.follows_meter and {{ in_force('ar-2002') }} then curves.asked_mwh
            else greatest(curves.asked_mwh - cut_mwh, 0)
        end as supplied_mwh,
        sum(if(curves.direction = 'import', curves.asked_mwh, 0)) over (partition by curves.buyer, curves.start)
            as imported_mwh,
        greatest(curves.buyer_demand_mwh - imported_mwh, 0) as demand_left_mwh
    from {{ ref('supply_curves') }} as curves
    left join {{ ref('programmed_cuts') }} as cuts on curves.contract = cuts.contract and curves.start = cuts.start
),

delivered as (
    select
        *,
        case
            when direction is not null then asked_mwh
            when is_limited_to_demand then {{ within_demand('supplied_mwh', 'demand_left_mwh') }}
            else supplied_mwh
        end as delivered_mwh
    from after_cuts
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
    {{ six_places('curve_mwh') }} as curve_mwh,
    {{ six_places('cut_mwh') }} as cut_mwh,
    {{ six_places('delivered_mwh') }} as mwh,
    file,
    line
from delivered
union all by name
select
    deliveries.contract,
    deliveries.unit,
    deliveries.start,
    contracts.kind,
    deliveries.seller,
    deliveries.buyer,
    contracts.reference_node,
    deliveries.called_mwh as curve_mwh,
    deliveries.mwh,
    deliveries.file,
    deliveries.line
from {{ ref('reserve_deliveries') }} as deliveries
inner join {{ ref('contract_intervals') }} as contracts
    on
        deliveries.contract = contracts.contract and deliveries.unit = contracts.unit
        and deliveries.start = contracts.start
union all by name
select
    operation as contract,
    start,
    'spot' as kind,
    agent as seller,
    direction,
    programmed_mwh as curve_mwh,
    mwh,
    file,
    line
from {{ ref('border_flows') }}
where direction = 'export' and not is_firm
