with figures as (
    select
        {{ required(balance('STABILISATION_FUND'), 'the balance of the fund') }} as balance,
        (select coalesce(sum(deviations.amount), 0) from {{ ref('quarter_deviations') }} as deviations) as deviations,
        {{ scaled(sum_of_products('prices.price', 'forecast.seasonal_mwh'), parameter('fund_target_share')) }} as target
    from {{ ref('distributor_forecast') }} as forecast
    inner join
        {{ ref('probable_prices') }} as prices
        on forecast.quarter = prices.quarter and forecast.band = prices.band
    where prices.exceedance = 50 and {{ is_this_month('forecast.quarter') }}
    having count(*) > 0
),

judged as (
    select
        *,
        case
            {% for state, is_over in [
                ('excess', '>'), ('probable_surplus', '>'), ('adequate', '>='), ('probable_shortfall', '>='), ('shortfall', '>='),
            ] %}
                when balance + deviations {{ is_over }} {{ scaled('target', parameter('fund_' ~ state ~ '_ratio')) }}
                    then '{{ state }}'
            {% endfor %}
            else 'no_resources'
        end as state
    from figures
),

states as (
    {{ fund_states() }}
)

select
    judged.balance,
    {{ cents('judged.deviations') }} as deviations,
    {{ cents('judged.target') }} as target,
    {{ six_places(divide('judged.balance + judged.deviations', 'nullif(judged.target, 0)')) }} as ratio,
    judged.state,
    states.exceedance
from judged
inner join states on judged.state = states.state
