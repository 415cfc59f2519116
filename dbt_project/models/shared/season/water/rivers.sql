with recursive reaches as (
    select
        reservoir,
        reservoir as reached
    from {{ source('inputs', 'reservoirs') }}
    union distinct
    select
        reaches.reservoir,
        here.downstream as reached
    from reaches
    inner join {{ source('inputs', 'reservoirs') }} as here on reaches.reached = here.reservoir
    where here.downstream is not null
)

select * from reaches
