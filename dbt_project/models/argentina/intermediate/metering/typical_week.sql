with earlier as (
    select * from {{ consumers_shapes(source('inputs', 'earlier_typical_demand')) }}
),

shapes as (
    select * from earlier
    union all
    select * from {{ consumers_shapes(ref('typical_demand')) }}
    where not exists (select 1 from earlier)
),

dated as (
    select
        *,
        {{ month('month_start') }} as month
    from shapes
)

{{ typical_weeks('dated') }}
