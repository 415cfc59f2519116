select
    {{ file_of('seasonal_prices') }} as file,
    null as line,
    format(
        $${} has no seasonal price for {} hours, from {}.$$, agents.agent, count(*), {{ stamp('min(hours.start)') }}
    ) as cause,
    $$Give each distributor a price for every band of the month (§2.4.6).$$ as remedy
from {{ source('inputs', 'agents') }} as agents
cross join {{ ref('hours') }} as hours
left join {{ ref('interval_seasonal_prices') }} as prices on agents.agent = prices.agent and hours.start = prices.start
where agents.kind = 'distributor' and prices.agent is null and {{ is_given('seasonal_prices') }}
group by agents.agent
union all
select
    prices.file,
    min(prices.line) as line,
    format($${} has a seasonal price, but is not a distributor.$$, prices.agent) as cause,
    $$Remove it, or correct the agent's kind in agents.$$ as remedy
from {{ source('inputs', 'seasonal_prices') }} as prices
inner join {{ source('inputs', 'agents') }} as agents on prices.agent = agents.agent
where agents.kind <> 'distributor' and {{ touches_month('prices') }}
group by prices.file, prices.agent
