-- One row per priced quarter, band and exceedance: PMPROB, the lowest PMM that is exceeded no more often than that, and
-- PPROB, which adds SERF at the peak (§2.4.3.3).
select
    ranked.quarter,
    ranked.band,
    levels.exceedance,
    min(ranked.price) as market_price,
    {{ six_places("market_price + if(ranked.band = 'peak', " ~ parameter('failure_risk_surcharge') ~ ', 0)') }} as price
from ({{ with_exceedance(ref('scenario_prices'), 'price', 'quarter, band') }}) as ranked
inner join {{ exceedances() }} as levels on 100 * ranked.exceeded <= levels.exceedance * ranked.all_weight
group by ranked.quarter, ranked.band, levels.exceedance
