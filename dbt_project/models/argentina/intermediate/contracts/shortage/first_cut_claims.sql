with spot_exports as (
    select
        agent,
        start,
        'spot_export' as reason,
        null as contract,
        sum(nominated_mwh) as claim_mwh
    from {{ ref('border_flows') }}
    where direction = 'export' and not is_firm and {{ is_given('supply_cuts') }}
    group by agent, start
),

interruptible_demand as (
    select
        agent,
        start,
        'interruptible' as reason,
        null as contract,
        interruptible_mwh as claim_mwh
    from {{ ref('shortage_demand') }}
    where interruptible_mwh > 0
),

unbacked_exports as (
    select
        exports.seller as agent,
        exports.start,
        'interruptible' as reason,
        exports.contract,
        {{ rationed(
            'exports.unbacked_mwh', 'purchases.seller_mwh', 'exports.seller, exports.start', 'exports.contract'
        ) }} as claim_mwh
    from {{ ref('shortage_contracts') }} as exports
    inner join {{ ref('shortage_purchases') }} as purchases
        on exports.seller = purchases.agent and exports.start = purchases.start
    where exports.direction = 'export' and exports.unbacked_mwh > 0
),

unbacked_imports as (
    select
        purchases.agent,
        purchases.start,
        'unbacked_import' as reason,
        null as contract,
        least(sum(imports.unbacked_mwh), greatest(purchases.consumer_mwh - demand.interruptible_mwh, 0)) as claim_mwh
    from {{ ref('shortage_contracts') }} as imports
    inner join {{ ref('shortage_purchases') }} as purchases
        on imports.buyer = purchases.agent and imports.start = purchases.start
    inner join {{ ref('shortage_demand') }} as demand on imports.buyer = demand.agent and imports.start = demand.start
    inner join {{ source('inputs', 'agents') }} as agents on imports.buyer = agents.agent
    where imports.direction = 'import' and agents.kind <> 'distributor'  -- A distributor's imports are always backed.
    group by purchases.agent, purchases.start, purchases.consumer_mwh, demand.interruptible_mwh
)

select * from spot_exports
union all
select * from interruptible_demand
union all
select * from unbacked_exports
union all
select * from unbacked_imports
