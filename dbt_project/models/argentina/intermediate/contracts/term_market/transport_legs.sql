with own as (
    select
        own.*,
        if(own.mwh > 0, commitments.delivered_mwh, -commitments.covered_mwh) as carried_mwh
    from {{ ref('own_energy') }} as own
    inner join
        {{ ref('commitments') }} as commitments
        on own.agent = commitments.agent and own.start = commitments.start
    where not own.is_forced and sign(own.mwh) = sign(own.net_mwh)
),

legs as (
    select
        agent,
        unit,
        node,
        start,
        detail,
        true as is_own,
        {{ apportioned('carried_mwh', 'abs(mwh)', 'agent, start, mwh > 0', 'node, unit, detail') }} as mwh,
        quality
    from own
    union all
    select
        reserves.seller as agent,
        reserves.unit,
        units.node,
        reserves.start,
        reserves.contract as detail,
        false as is_own,
        reserves.mwh,
        reserves.quality
    from {{ ref('reserve_deliveries') }} as reserves
    inner join {{ source('inputs', 'units') }} as units on reserves.unit = units.unit
    union all
    select
        agent,
        null as unit,
        node,
        start,
        operation as detail,
        false as is_own,
        net_mwh as mwh,
        quality
    from {{ ref('border_flows') }}
    where is_firm or direction = 'export'
    union all
    -- Where a contract names a reference node, the seller pays the transport from the Market to that node in place
    -- of the buyer (§4.3).
    select
        unnest([seller, buyer]) as agent,
        unit,
        reference_node as node,
        start,
        contract || ' ' || reference_node as detail,
        false as is_own,
        unnest([-mwh, mwh]) as mwh,
        null as quality
    from {{ ref('contract_energy') }}
    where reference_node is not null
)

select * from legs
where mwh <> 0
