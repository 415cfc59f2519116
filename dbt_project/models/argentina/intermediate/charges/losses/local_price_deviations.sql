with joined as (
    select
        nodes.node,
        areas.start
    from {{ source('solved', 'area_prices') }} as areas
    inner join {{ ref('node_areas') }} as nodes on areas.area = nodes.area
    inner join {{ ref('node_areas') }} as head on areas.zone = head.area
    where head.node = {{ month('market_node') }}
),

months as (
    select
        positions.agent,
        cast({{ month('month_start') }} as date) as month,
        {% set price_gap %}prices.price - {{ six_places(times('market.price', 'prices.node_factor')) }}{% endset %}
        {{ cents(sum_of_products('if(joined.node is null, -positions.mwh, 0)', price_gap)) }} as amount
    from {{ ref('positions') }} as positions
    left join {{ ref('prices') }} as prices on positions.node = prices.node and positions.start = prices.start
    left join {{ ref('prices_at_market') }} as market on positions.start = market.start
    left join joined on positions.node = joined.node and positions.start = joined.start
    where positions.trade = 'seasonal_purchase'
    group by positions.agent
    union all
    select
        agent,
        month,
        amount
    from {{ source('inputs', 'earlier_local_deviations') }}
    where month >= {{ month('month_start') }} - interval 3 month
)

-- Quarters begin in February, May, August and November, and each takes the months from four to two before it.
select
    agent,
    month,
    amount,
    cast(date_trunc('quarter', month) + interval 4 month as date) as quarter,
    {{ sum_over('amount', 'agent, quarter') }} as quarter_amount
from months
