with flows as (
    select
        node,
        start,
        agent,
        sum(if(direction = 'import', mwh, 0)) as import_mwh,
        sum(if(direction = 'export', mwh, 0)) as export_mwh
    from {{ ref('border_flows') }}
    group by node, start, agent
),

own_use as (
    select
        flows.*,
        least(flows.import_mwh, coalesce({{ energy_of('holders.import_mw') }}, 0))
        + least(flows.export_mwh, coalesce({{ energy_of('holders.export_mw') }}, 0)) as own_mwh
    from flows
    inner join {{ ref('interconnection_terms') }} as terms on flows.node = terms.node
    left join {{ ref('capacity_holders') }} as holders on flows.node = holders.node and flows.agent = holders.agent
),

users as (
    select
        node,
        start,
        agent,
        import_mwh + export_mwh - own_mwh as mwh
    from own_use
    where import_mwh + export_mwh > own_mwh
),

moments as (
    select distinct
        node,
        start
    from users
),

free as (
    select
        holders.node,
        moments.start,
        holders.agent,
        holders.mw,
        {{ energy_of('holders.mw + holders.unassigned_mw') }} - coalesce(own_use.own_mwh, 0) as mwh
    from moments
    inner join {{ ref('capacity_holders') }} as holders on moments.node = holders.node
    left join own_use on moments.node = own_use.node and moments.start = own_use.start and holders.agent = own_use.agent
),

asked as (
    select
        users.node,
        users.start,
        users.agent,
        agreements.holder,
        agreements.price,
        free.mwh as free_mwh,
        {{ rationed('free.mwh', 'users.mwh', 'users.node, users.start, users.agent', 'agreements.holder') }}
            as asked_mwh
    from users
    inner join {{ source('inputs', 'toll_agreements') }} as agreements
        on users.node = agreements.node and users.agent = agreements.agent and {{ within('users.start', 'agreements') }}
    inner join free on users.node = free.node and users.start = free.start and agreements.holder = free.agent
),

agreed as (
    select
        *,
        {{ rationed('asked_mwh', 'free_mwh', 'node, start, holder', 'agent') }} as mwh
    from asked
),

unagreed as (
    select
        users.node,
        users.start,
        users.agent,
        users.mwh - coalesce(sum(agreed.mwh), 0) as mwh
    from users
    left join agreed on users.node = agreed.node and users.start = agreed.start and users.agent = agreed.agent
    group by users.node, users.start, users.agent, users.mwh
),

pools as (
    select
        node,
        start,
        sum(mwh) as mwh
    from unagreed
    group by node, start
),

still_free as (
    select
        free.node,
        free.start,
        free.agent,
        pools.mwh as pool_mwh,
        free.mwh - coalesce(sum(agreed.mwh), 0) as left_mwh,
        if({{ sum_over('left_mwh', 'free.node, free.start') }} = 0, free.mw, left_mwh) as weight
    from free
    inner join pools on free.node = pools.node and free.start = pools.start
    left join agreed on free.node = agreed.node and free.start = agreed.start and free.agent = agreed.holder
    group by free.node, free.start, free.agent, free.mwh, free.mw, pools.mwh
),

uses as (
    select
        node,
        start,
        agent,
        holder as agreed_with,
        -mwh as mwh,
        price
    from agreed
    union all
    select
        node,
        start,
        holder as agent,
        agreed.agent as agreed_with,
        mwh,
        price
    from agreed
    union all
    select
        node,
        start,
        agent,
        null as agreed_with,
        -mwh as mwh,
        null as price
    from unagreed
    union all
    select
        node,
        start,
        agent,
        null as agreed_with,
        {{ apportioned('pool_mwh', 'weight', 'node, start', 'agent') }} as mwh,
        null as price
    from still_free
)

select
    uses.node,
    uses.start,
    uses.agent,
    uses.agreed_with,
    {{ six_places('sum(uses.mwh)') }} as mwh,
    coalesce(uses.price, terms.toll) as price
from uses
inner join {{ ref('interconnection_terms') }} as terms on uses.node = terms.node
group by uses.node, uses.start, uses.agent, uses.agreed_with, uses.price, terms.toll
having sum(uses.mwh) <> 0
