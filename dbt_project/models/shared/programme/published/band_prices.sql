select
    prices.area,
    intervals.date,
    intervals.band,
    {{ six_places(mean('prices.price')) }} as price,
    {{ six_places(mean('prices.marginal_cost')) }} as marginal_cost,
    {{ energy_of('count(*) filter (where own.zone <> market.zone)') }} as split_hours,
    {{ energy_of('sum(solved.demand_mw)') }} as demand_mwh,
    {{ energy_of('sum(solved.failure_mw)') }} as failure_mwh
from {{ ref('market_prices') }} as prices
cross join {{ ref('dispatch_settings') }} as settings
inner join {{ ref('intervals') }} as intervals on prices.start = intervals.start
inner join {{ source('solved', 'area_dispatch') }} as solved
    on prices.area = solved.area and prices.start = solved.start
inner join {{ source('solved', 'area_prices') }} as own on prices.area = own.area and prices.start = own.start
inner join {{ source('solved', 'area_prices') }} as market
    on settings.market_area = market.area and prices.start = market.start
group by prices.area, intervals.date, intervals.band
