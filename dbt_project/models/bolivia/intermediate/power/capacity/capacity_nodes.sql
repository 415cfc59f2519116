with prices as (
    select
        nodes.node,
        {% set price %}
            coalesce(given.price, {{ times(optional_parameter('basic_peak_price'), 'nodes.adaptation_factor') }})
        {% endset %}
        {{ six_places(price) }} as price
    from {{ source('inputs', 'nodes') }} as nodes
    left join
        {{ source('inputs', 'capacity_prices') }} as given
        on nodes.node = given.node and {{ touches_month('given') }}
    where {{ is_given_now('peak_demand') }}
)

select
    {{ first_day() }} as month,
    prices.node,
    owners.transmitter,
    prices.price,
    {{ six_places(optional_parameter('basic_peak_price')) }} as basic_price,
    {{ six_places(scaled('prices.price', optional_parameter('cold_reserve_share'))) }} as cold_price
from prices
left join {{ ref('node_owners') }} as owners on prices.node = owners.node
union all by name
select
    month,
    node,
    transmitter,
    price,
    basic_price,
    cold_price
from {{ source('inputs', 'earlier_capacity_nodes') }}
