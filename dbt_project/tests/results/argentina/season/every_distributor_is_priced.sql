{{ config(meta={'table': 'seasonal_energy_prices'}) }}
select format($${} lacks a price for {}, or has a negative one.$$, agents.agent, quarters.quarter) as message
from {{ source('inputs', 'agents') }} as agents
cross join {{ ref('season_quarters') }} as quarters
left join
    {{ ref('seasonal_energy_prices') }} as prices
    on agents.agent = prices.agent and quarters.quarter = prices.quarter and prices.price >= 0
where agents.kind = 'distributor'
group by agents.agent, quarters.quarter
having count(prices.price) <> 3
