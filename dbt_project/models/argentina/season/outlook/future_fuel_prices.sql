{% set share = parameter('crude_share') %}
with quoted as (
    select
        month,
    {% for product in ['crude', 'gas_oil', 'fuel_oil'] %}
        max(price) filter (where product = '{{ product }}') as {{ product }}{{ ',' if not loop.last }}
    {% endfor %}
    from {{ source('inputs', 'fuel_futures') }}
    group by month
),

elapsed as (
    select * from quoted
    where fuel_oil is not null and month < {{ first_day() }}
    qualify month = max(month) over ()
),

new_york as (
    select
        months.month,
        unnest(['gas_oil', 'fuel_oil']) as fuel,
        {% set gas_oil_share %}1 - {{ share }}{% endset %}
        {% set fuel_oil_index %}
            {{ scaled(divide('futures.crude', 'elapsed.crude'), share) }}
            + {{ scaled(divide('futures.gas_oil', 'elapsed.gas_oil'), gas_oil_share) }}
        {% endset %}
        unnest([{{ exact('futures.gas_oil') }}, {{ scaled('elapsed.fuel_oil', fuel_oil_index) }}]) as new_york_usd
    from (select distinct month from {{ ref('season_weeks') }}) as months
    cross join elapsed
    inner join quoted as futures on months.month > futures.month
    qualify futures.month = max(futures.month) over (partition by months.month)
),

delivered as (
    select
        new_york.*,
        (year(new_york.month) * 12 + month(new_york.month) - {{ whole('winter_season_first_month') }}) // 6 as season,
        {{ exact(la_plata_price('new_york.fuel', 'new_york.month', 'new_york.new_york_usd', 'fuels.sea_freight')) }}
            as la_plata_usd
    from new_york
    inner join {{ source('inputs', 'fuels') }} as fuels on new_york.fuel = fuels.fuel
)

select
    delivered.month,
    delivered.fuel,
    {{ six_places('new_york_usd') }} as new_york_usd,
    {{ six_places('la_plata_usd') }} as la_plata_usd,
    {{ six_places(
        divide(sum_over('delivered.la_plata_usd', 'fuel, season'), 'count(*) over (partition by fuel, season)')
    ) }}
        as seasonal_usd
from delivered
