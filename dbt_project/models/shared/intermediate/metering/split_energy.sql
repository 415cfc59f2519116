with split as (
    select distinct channels.party
    from {{ ref('meter_coverage') }} as channels
    inner join {{ ref('parties') }} as parties on channels.party = parties.party
    where channels.node <> parties.node
),

-- The energy of an agent behind a distributor's meters is subtracted from the distributor at the same node. If the
-- distributor has no meter at that node, the energy is subtracted at the distributor's own node.
counted as (
    select distinct
        channels.party,
        channels.node,
        channels.party as metered,
        channels.node as metered_node
    from {{ ref('meter_coverage') }} as channels
    inner join split on channels.party = split.party
    union all
    select distinct
        users.behind as party,
        coalesce(same_node.node, distributors.node) as node,
        users.agent as metered,
        channels.node as metered_node
    from {{ source('inputs', 'agents') }} as users
    inner join split on users.behind = split.party
    inner join {{ ref('parties') }} as distributors on users.behind = distributors.party
    inner join {{ ref('meter_coverage') }} as channels on users.agent = channels.party
    left join {{ ref('meter_coverage') }} as same_node
        on users.behind = same_node.party and channels.node = same_node.node
),

parts as (
    {{ metered_parts('party in (select counted.metered from counted)') }}
)

select
    counted.party,
    counted.node,
    parts.start,
    {{ six_places(
        "sum(if((parts.direction = 'injection') = (counted.party = counted.metered), parts.kwh, -parts.kwh)) * 0.001"
    ) }} as mwh,
    {{ worst_quality('parts.quality') }} as quality
from parts
inner join counted on parts.party = counted.metered and parts.node = counted.metered_node
group by counted.party, counted.node, parts.start
