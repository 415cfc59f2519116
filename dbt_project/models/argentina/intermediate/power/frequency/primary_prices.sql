with assigned as (
    select
        coalesce(reserves.to_area, units.zone) as zone,
        reserves.start,
        sum(reserves.mw) as mw
    from {{ source('solved', 'assigned_reserves') }} as reserves
    inner join {{ ref('unit_schedules') }} as units on reserves.party = units.unit and reserves.start = units.start
    where reserves.service = 'primary'
    group by all
),

zones as (
    select
        needs.zone,
        needs.start,
        needs.optimal_mw,
        {{ six_places('coalesce(assigned.mw, 0)') }} as assigned_mw,
        {{ required('prices.price', 'a price') }} as spot_price,
        {{ six_places(scaled(times(parameter('failure_1_cost'), 'rates.rate'), parameter('primary_impact_factor'))) }}
            as failure_price
    from {{ ref('primary_needs') }} as needs
    left join assigned on needs.zone = assigned.zone and needs.start = assigned.start
    left join {{ ref('market_prices') }} as prices on needs.zone = prices.area and needs.start = prices.start
    left join {{ ref('daily_exchange_rates') }} as rates on rates.date = cast(needs.start as date)
)

select
    *,
    {% set price %}
        spot_price + {{ part(
            not_below_zero('failure_price - spot_price'), not_below_zero('optimal_mw - assigned_mw'), 'optimal_mw'
        ) }}
    {% endset %}
    {{ six_places(price) }} as price
from zones
