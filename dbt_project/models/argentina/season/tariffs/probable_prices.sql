select
    ranked.quarter,
    ranked.band,
    levels.exceedance,
    min(ranked.price) as market_price,
    {% set price %}market_price + if(ranked.band = 'peak', {{ parameter('failure_risk_surcharge') }}, 0){% endset %}
    {{ six_places(price) }} as price
from ({{ with_exceedance(ref('scenario_prices'), 'price', 'quarter, band') }}) as ranked
inner join {{ exceedances() }} as levels on 100 * ranked.exceeded <= levels.exceedance * ranked.all_weight
group by ranked.quarter, ranked.band, levels.exceedance
