with blocks as (
    select
        unit,
        start,
        source as fuel,
        mw
    from {{ source('solved', 'source_dispatch') }}
    union all
    select
        filled.unit,
        filled.start,
        filled.fuel,
        filled.block_mw as mw
    from ({{ filled_blocks() }}) as filled
    anti join {{ source('solved', 'source_dispatch') }} as mixed
        on filled.unit = mixed.unit and filled.start = mixed.start
),

rates as (
    select
        burned.unit,
        burned.fuel,
        {{ fuel_per_mwh('burned', 'fuels') }} as rate
    from {{ source('inputs', 'unit_fuels') }} as burned
    inner join {{ source('inputs', 'fuels') }} as fuels on burned.fuel = fuels.fuel
)

select
    blocks.unit,
    blocks.start,
    blocks.fuel,
    {{ six_places(times('sum(blocks.mw)', interval_hours())) }} as mwh,
    {{ six_places(scaled(times('sum(blocks.mw)', interval_hours()), 'rates.rate')) }} as quantity
from blocks
inner join rates on blocks.unit = rates.unit and blocks.fuel = rates.fuel
group by blocks.unit, blocks.start, blocks.fuel, rates.rate
