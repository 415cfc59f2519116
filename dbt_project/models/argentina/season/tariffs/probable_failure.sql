select
    ranked.week_start,
    ranked.step,
    levels.exceedance,
    min(ranked.mwh) as mwh
from ({{ with_exceedance(source('solved', 'simulated_failure'), 'mwh', 'week_start, step') }}) as ranked
inner join {{ exceedances() }} as levels on 100 * ranked.exceeded <= levels.exceedance * ranked.all_weight
group by ranked.week_start, ranked.step, levels.exceedance
