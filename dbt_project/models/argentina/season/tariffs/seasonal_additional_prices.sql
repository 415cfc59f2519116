with recorded as (
    {% set difference_mwh %}sum({{ shared_by('differences.amount', 'differences.price') }}){% endset %}
    select
        {{ divide(difference_mwh, 'nullif(sum(months.demand_mwh), 0)') }} as share
    from {{ source('inputs', 'recorded_differences') }} as differences
    inner join {{ source('inputs', 'recorded_months') }} as months on differences.month = months.month
),

quarters as (
    select
        demand.quarter,
        sum(if(demand.is_distributor, demand.demand_mwh, 0)) as distributors_mwh,
        coalesce({{ divide(
            times(optional_parameter('forecast_difference_mwh'), optional_parameter('forecast_difference_share')),
            'nullif(sum(demand.demand_mwh), 0)'
        ) }}, recorded.share) as losses_share
    from {{ ref('quarter_demand') }} as demand
    cross join recorded
    group by demand.quarter, recorded.share
),

adjusted as (
    select
        reference.*,
        {{ ratio('quarters.losses_share') }} as losses_share,
        {% set account_deficit %}
            -{{ required(balance('ADDITIONAL_ENERGY_ACCOUNT'), 'the balance of the account') }}
        {% endset %}
        {% set adjustment %}
            if(reference.is_indicative, 0, {{ shared_by(account_deficit, 'quarters.distributors_mwh') }})
        {% endset %}
        {{ six_places(adjustment) }} as adjustment
    from {{ ref('reference_energy_prices') }} as reference
    inner join quarters on reference.quarter = quarters.quarter
    where quarters.losses_share is not null
)

select
    adjusted.quarter,
    adjusted.band,
    adjusted.is_indicative,
    adjusted.losses_share,
    adjusted.adjustment,
    {% set price %}{{ scaled('adjusted.price', 'losses_share') }} + adjustment{% endset %}
    {{ six_places(price) }} as price
from adjusted
