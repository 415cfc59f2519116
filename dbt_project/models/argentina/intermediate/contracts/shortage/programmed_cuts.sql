{{ config(meta={'needs': ['supply_cuts']}) }}
with unbacked as (
    select
        contracts.*,
        {{ rationed(
            'contracts.unbacked_mwh', 'purchases.seller_mwh', 'contracts.seller, contracts.start', 'contracts.contract'
        ) }} as exposed_mwh
    from {{ ref('shortage_contracts') }} as contracts
    inner join
        {{ ref('shortage_purchases') }} as purchases
        on contracts.seller = purchases.agent and contracts.start = purchases.start
    where contracts.direction = 'export' and contracts.unbacked_mwh > 0
),

first_claims as (
    select
        'spot_export' as reason,
        agent,
        null as contract,
        null as buyer,
        start,
        sum(nominated_mwh) as claim_mwh
    from {{ ref('border_flows') }}
    where direction = 'export' and not is_firm
    group by agent, start
    union all
    select
        'interruptible' as reason,
        agent,
        null as contract,
        null as buyer,
        start,
        interruptible_mwh as claim_mwh
    from {{ ref('shortage_demand') }}
    where interruptible_mwh > 0
    union all
    select
        'interruptible' as reason,
        seller as agent,
        contract,
        buyer,
        start,
        exposed_mwh as claim_mwh
    from unbacked
    union all
    select
        'unbacked_import' as reason,
        purchases.agent,
        null as contract,
        null as buyer,
        purchases.start,
        least(sum(imports.unbacked_mwh), greatest(purchases.consumer_mwh - demand.interruptible_mwh, 0)) as claim_mwh
    from {{ ref('shortage_contracts') }} as imports
    inner join
        {{ ref('shortage_purchases') }} as purchases
        on imports.buyer = purchases.agent and imports.start = purchases.start
    inner join {{ ref('shortage_demand') }} as demand on imports.buyer = demand.agent and imports.start = demand.start
    inner join {{ source('inputs', 'agents') }} as agents on imports.buyer = agents.agent
    where imports.direction = 'import' and agents.kind <> 'distributor'  -- whose imports are always backed
    group by purchases.agent, purchases.start, purchases.consumer_mwh, demand.interruptible_mwh
),

first_room as (
    select
        claims.*,
        deficits.area,
        greatest(deficits.mwh - if(claims.reason = 'spot_export', 0, {{ sum_over(
            "if(claims.reason = 'spot_export', claims.claim_mwh, 0)", 'deficits.area, claims.start'
        ) }}), 0) as room_mwh
    from first_claims as claims
    inner join {{ ref('deficits') }} as deficits on claims.agent = deficits.agent and claims.start = deficits.start
),

first_cuts as (
    select
        *,
        {{ rationed('claim_mwh', 'room_mwh', "area, start, reason = 'spot_export'", 'agent, reason, contract') }} as mwh
    from first_room
),

first_totals as (
    select
        area,
        start,
        sum(mwh) as mwh
    from first_cuts
    group by area, start
),

purchases as (
    select
        purchases.agent,
        purchases.start,
        purchases.area,
        sides.is_seller,
        greatest(
            if(sides.is_seller, purchases.seller_mwh, purchases.consumer_mwh) - coalesce(sum(first_cuts.mwh), 0), 0
        ) as claim_mwh,
        deficits.mwh - coalesce(first_totals.mwh, 0) as room_mwh
    from {{ ref('shortage_purchases') }} as purchases
    cross join (values (false), (true)) as sides (is_seller)
    inner join
        {{ ref('deficits') }} as deficits
        on purchases.agent = deficits.agent and purchases.start = deficits.start
    left join first_totals on purchases.area = first_totals.area and purchases.start = first_totals.start
    left join first_cuts
        on
            purchases.agent = first_cuts.agent and purchases.start = first_cuts.start
            and first_cuts.reason <> 'spot_export' and sides.is_seller = (first_cuts.contract is not null)
    group by
        purchases.agent, purchases.start, purchases.area, sides.is_seller, purchases.seller_mwh, purchases.consumer_mwh,
        deficits.mwh, first_totals.mwh
),

unsupplied as (
    select
        *,
        {{ rationed('claim_mwh', 'room_mwh', 'area, start', 'agent, is_seller') }} as mwh
    from purchases
),

-- A seller's cut falls on its contracts with no guarantee first.
contract_claims as (
    select
        contracts.*,
        coalesce(first_cuts.mwh, 0) as cut_already_mwh,
        greatest(contracts.needed_mwh - cut_already_mwh, 0) as due_mwh,
        greatest(unsupplied.mwh - if(contracts.is_guaranteed, {{ sum_over(
            'if(contracts.is_guaranteed, 0, due_mwh)', 'contracts.seller, contracts.start'
        ) }}, 0), 0) as short_mwh
    from {{ ref('shortage_contracts') }} as contracts
    inner join
        unsupplied
        on contracts.seller = unsupplied.agent and contracts.start = unsupplied.start and unsupplied.is_seller
    left join first_cuts on contracts.contract = first_cuts.contract and contracts.start = first_cuts.start
),

cuts as (
    select
        agent,
        start,
        'network' as reason,
        null as contract,
        network_mwh as mwh
    from {{ ref('shortage_demand') }}
    union all
    select
        agent,
        start,
        reason,
        contract,
        mwh
    from first_cuts
    where contract is null
    union all
    select
        agent,
        start,
        'spot_purchase' as reason,
        null as contract,
        mwh
    from unsupplied
    where not is_seller
    union all
    select
        buyer as agent,
        start,
        'seller_short' as reason,
        contract,
        least(
            committed_mwh,
            cut_already_mwh + {{ rationed('due_mwh', 'short_mwh', 'seller, start, is_guaranteed', 'contract') }}
        ) as mwh
    from contract_claims
)

select
    cuts.agent,
    cuts.start,
    cuts.reason,
    cast(contract as varchar) as contract,
    {{ six_places('mwh') }} as mwh
from cuts
where cuts.mwh > 0
