with owned as (
    select
        nodes.node,
        coalesce(given.transmitter, (
            select min(agents.agent) from {{ source(
            'inputs', 'agents'
        ) }} as agents
            where agents.kind = 'transmitter'
            having count(*) = 1
        )) as transmitter
    from {{ source('inputs', 'nodes') }} as nodes
    left join {{ source('inputs', 'grid_owners') }} as given on nodes.node = given.node
)

select * from owned
where transmitter is not null
