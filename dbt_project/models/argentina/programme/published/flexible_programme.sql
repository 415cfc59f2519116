select
    blocks.agent,
    blocks.start,
    {{ six_places(times('areas.forecast_price', 'prices.node_factor')) }} as node_price,
    {{ power(not_below_zero('-energy.mwh')) }} as forecast_mw,
    least({{ power(not_below_zero('-energy.mwh')) }}, min(blocks.down_to_mw) filter (
        where {{ six_places(times('areas.forecast_price', 'prices.node_factor')) }} > blocks.price
    )) as dispatched_mw
from {{ ref('flexible_blocks') }} as blocks
inner join {{ ref('parties') }} as parties on blocks.agent = parties.party
inner join {{ source('solved', 'area_prices') }} as areas on parties.area = areas.area and blocks.start = areas.start
inner join {{ ref('prices') }} as prices on parties.node = prices.node and blocks.start = prices.start
inner join {{ ref('energy') }} as energy on blocks.agent = energy.party and blocks.start = energy.start
group by blocks.agent, blocks.start, areas.forecast_price, prices.node_factor, energy.mwh
