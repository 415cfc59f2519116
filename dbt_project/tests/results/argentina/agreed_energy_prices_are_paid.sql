{{ config(severity='warn', meta={'table': 'forced_costs'}) }}
with capped as (
    select
        agreed.unit,
        agreed.restriction,
        agreed.energy_price,
        agreed.file,
        agreed.line,
        forced.start,
        {{ not_below_zero('fuels.cost - prices.price') }} as cap
    from {{ rows_of_month('forced_agreements') }} as agreed
    inner join {{ ref('forced_energy') }} as forced
        on agreed.unit = forced.unit and agreed.restriction = forced.restriction
    inner join {{ ref('forced_fuels') }} as fuels on forced.unit = fuels.unit and forced.start = fuels.start
    inner join {{ ref('prices') }} as prices on forced.node = prices.node and forced.start = prices.start
    where agreed.above_caps is distinct from 'yes'
)

select
    format(
        $${}, line {}: the energy of {} for {} is agreed at {},
        and is cut to its cap in {} intervals, first to {} at {}.$$,
        file, line, unit, restriction, {{ figure('energy_price') }}, count(distinct start),
        {{ figure('arg_min(cap, start)') }}, {{ stamp('min(start)') }}
    ) as message
from capped
where energy_price > cap
group by file, line, unit, restriction, energy_price
