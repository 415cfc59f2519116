with blocks as (
    select
        declared.*,
        units.capacity_mw,
        row_number() over curve as place,
        count(*) over (curve rows between unbounded preceding and unbounded following) as block_count,
        lag(declared.up_to_mw) over curve as mw_before,
        lag(declared.cost) over curve as cost_before
    from {{ source('inputs', 'declarations') }} as declared
    left join {{ source('inputs', 'units') }} as units on declared.unit = units.unit
    window curve as (
        partition by declared.unit, declared.fuel, declared.valid_from, declared.valid_to, declared.band
        order by declared.up_to_mw
    )
)

select
    file,
    line,
    format(
        $${} offers {} MW at {}, below its {} MW block at {}.$$,
        unit, {{ figure('up_to_mw') }}, {{ figure('cost') }}, {{ figure('mw_before') }}, {{ figure('cost_before') }}
    ) as cause,
    $$Costs must not fall as power rises (Anexo 13 §6.1.2).$$ as remedy
from blocks
where cost < cost_before
union all
select
    file,
    line,
    format($${}'s first block on {} is at {} MW.$$, unit, fuel, {{ figure('up_to_mw') }}) as cause,
    $$Each span and band starts with a block at 0 MW (Anexo 13 §6.1.2).$$ as remedy
from blocks
where place = 1 and up_to_mw > 0
union all
select
    file,
    line,
    format(
        $${}'s blocks on {} stop at {} MW, short of its {} MW.$$,
        unit, fuel, {{ figure('up_to_mw') }}, {{ figure('capacity_mw') }}
    ) as cause,
    $$The last block must reach the unit's capacity (Anexo 13 §6.1.2).$$ as remedy
from blocks
where place = block_count and up_to_mw < capacity_mw
union all
select
    file,
    line,
    format($${} declares {} blocks on {}.$$, unit, block_count, fuel) as cause,
    format($$At most {} are allowed (Anexo 13 §6.1.2).$$, {{ figure(parameter('max_declared_blocks')) }}) as remedy
from blocks
where place = {{ parameter('max_declared_blocks') }} + 1
