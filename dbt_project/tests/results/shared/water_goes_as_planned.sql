{{ config(severity='warn', meta={'table': 'store_levels', 'not_for': ['results']}) }}
with levels as (
    select
        levels.store,
        arg_max(levels.level, levels.start) as closing,
        greatest(max(levels.level), 0) - least(min(levels.level), 0) as swing
    from {{ source('solved', 'store_levels') }} as levels
    group by levels.store
),

-- Only issued days can overdraw a limit, since the dispatch itself never does.
drawn as (
    select
        allowed.store,
        allowed.valid_from,
        allowed.quantity,
        sum(issued.release - issued.spill) as issued_quantity
    from {{ ref('allowances') }} as allowed
    inner join {{ source('inputs', 'in_force_store_levels') }} as issued
        on allowed.store = issued.store and {{ within('issued.start', 'allowed') }}
    where not {{ is_programme() }}
    group by allowed.store, allowed.valid_from, allowed.quantity
)

select
    format(
        $${}, line {}: {} MWh at {} are cut to the {} MWh at {} that may be offered.$$,
        file, line, {{ figure('declared_mwh') }}, {{ figure('declared_value') }},
        {{ figure('mwh') }}, {{ figure('value') }}
    ) as message
from {{ ref('water_bands') }}
where mwh < declared_mwh or value < declared_value
union all
select format($$On {} the dispatch leaves the weekly programme, to meet demand or reserve.$$, date) as message
from {{ source('solved', 'dispatch_days') }}
where not follows_programme
union all
select
    format(
        $$Issued days take {} of the {} from {}, which has {}.$$,
        {{ figure('round(issued_quantity, 3)') }}, {{ store_name('store') }},
        {{ stamp('valid_from') }}, {{ figure('round(quantity, 3)') }}
    ) as message
from drawn
where issued_quantity > quantity + 0.01
union all
select
    if(
        reservoirs.compensates is null,
        format(
            $${} closes at {} hm³, below its {}.$$,
            reservoirs.reservoir, {{ figure('levels.closing') }}, {{ figure('reservoirs.closing_hm3') }}
        ),
        format($${} is too small to even out {} hm³.$$, reservoirs.reservoir, {{ figure('levels.swing') }})
    ) as message
from {{ ref('reservoir_months') }} as reservoirs
inner join levels on levels.store = {{ reservoir_store('reservoirs.reservoir') }}
where
    if(
        reservoirs.compensates is null,
        levels.closing < reservoirs.closing_hm3 - 0.001,
        {{ scaled('levels.swing', '1 + ' ~ parameter('compensator_margin')) }}
        > reservoirs.maximum_hm3 - reservoirs.minimum_hm3
    )
