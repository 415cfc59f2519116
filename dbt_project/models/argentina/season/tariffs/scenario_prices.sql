select
    weeks.quarter,
    simulated.scenario,
    simulated.year,
    simulated.band,
    simulated.weight,
    {% set weighted_price %}
        if(
            sum(simulated.served_mwh) > 0,
            {{ divide(sum_of_products('simulated.price', 'simulated.served_mwh'), 'sum(simulated.served_mwh)') }},
            {{ mean('simulated.price') }}
        )
    {% endset %}
    {{ six_places(weighted_price) }} as price
from {{ source('solved', 'simulated_prices') }} as simulated
inner join {{ ref('season_weeks') }} as weeks on simulated.week_start = weeks.week_start
inner join {{ ref('season_quarters') }} as quarters on weeks.quarter = quarters.quarter
group by weeks.quarter, simulated.scenario, simulated.year, simulated.band, simulated.weight
