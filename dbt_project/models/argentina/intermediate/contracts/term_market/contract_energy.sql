{{ config(meta={'needs': ['contracts', 'border_offers']}) }}
with buyer_cuts as (
    select
        agent,
        start,
        sum(mwh) as mwh,
        sum(mwh) filter (where reason = 'interruptible') as interrupted_mwh,
        bool_or(reason = 'network') as is_cut_off
    from {{ ref('programmed_cuts') }}
    group by agent, start
),

reserves as (
    select
        buyer,
        start,
        sum(mwh) as mwh
    from {{ ref('reserve_deliveries') }}
    group by buyer, start
),

given as (
    select
        contracts.*,
        demand.forecast_mwh,
        demand.curve_mwh + if({{ in_force('ar-2002') }}, 0, coalesce(buyer_cuts.mwh, 0)) as real_mwh,
        demand.metered_mwh - coalesce(reserves.mwh, 0) as own_mwh,
        demand.expected_mwh - buyer_cuts.interrupted_mwh as uninterrupted_mwh,
        if(contracts.kind = 'fixed', coalesce(border.mwh, {{ energy_of('contracts.value') }}), null) as fixed_mwh,
        coalesce(cuts.mwh, 0) as cut_mwh,
        deficits.agent is not null or coalesce(buyer_cuts.is_cut_off, false) as is_short
    from {{ ref('contract_intervals') }} as contracts
    left join {{ ref('agent_demand') }} as demand on contracts.buyer = demand.agent and contracts.start = demand.start
    left join {{ ref('border_flows') }} as border
        on contracts.contract = border.operation and contracts.start = border.start and border.is_firm
    left join buyer_cuts on contracts.buyer = buyer_cuts.agent and contracts.start = buyer_cuts.start
    left join reserves on contracts.buyer = reserves.buyer and contracts.start = reserves.start
    left join {{ ref('programmed_cuts') }} as cuts
        on contracts.contract = cuts.contract and contracts.start = cuts.start
    left join {{ ref('deficits') }} as deficits on contracts.buyer = deficits.agent and contracts.start = deficits.start
    where contracts.kind <> 'reserve'
),

recognised as (
    select
        *,
        {{ six_places(
            "case when demand = 'forecast' then forecast_mwh "
            ~ "when kind = 'fixed' or tolerance is null then real_mwh else "
            ~ larger(smaller('real_mwh', times('forecast_mwh', '1 + tolerance')), times('forecast_mwh', '1 - tolerance'))
            ~ ' end'
        ) }} as demand_mwh
    from given
),

curves as (
    select
        *,
        {{ supply_curve() }} as curve_mwh
    from recognised
),

interrupted as (
    select
        *,
        case
            when direction is not null or coalesce(interruptible_mw, interruptible_share) is null then curve_mwh
            when uninterrupted_mwh is not null and {{ in_force('ar-2002') }}
                then least(curve_mwh, greatest(uninterrupted_mwh, 0))
            when is_called or uninterrupted_mwh is not null then curve_mwh - {{ interruption('curve_mwh') }}
            else curve_mwh
        end as asked_mwh
    from curves
),

-- The later text's shares are of what was metered, from which the cuts are gone already.
supplied as (
    select
        *,
        case
            when direction is not null then 0
            when kind <> 'fixed' and coalesce(demand, 'metered') = 'metered' and {{ in_force('ar-2002') }} then asked_mwh
            else greatest(asked_mwh - cut_mwh, 0)
        end as supplied_mwh,
        greatest(own_mwh - {{ sum_over("if(direction = 'import', asked_mwh, 0)", 'buyer, start') }}, 0) as room_mwh
    from interrupted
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
    {{ six_places(
        "case when direction is not null then asked_mwh when is_short or seller_takes_surplus = 'yes' then "
        ~ within_demand('supplied_mwh', 'room_mwh') ~ ' else supplied_mwh end'
    ) }} as mwh,
    file,
    line
from supplied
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
