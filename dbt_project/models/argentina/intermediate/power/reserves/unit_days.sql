with given as (
    select
        unit,
        cast(start as date) as date,
        {% for service in ['medium_term', 'spinning', 'contingent'] %}
            sum(if(service = '{{ service }}', mw, 0)) as {{ service }}_mw,
            sum(if(service = '{{ service }}', {{ times('mw', 'price') }}, null)) as {{ service }}_value,
        {% endfor %}
        max(if(service = 'reliability', mw, 0)) as forced_mw,
        sum(if(service = 'medium_term', coalesce(offered_mw, mw), null)) as held_mw
    from (
        select listed.* replace (coalesce(listed.price, paid.price) as price)
        from {{ ref('given_reserves') }} as listed
        inner join {{ ref('paid_intervals') }} as paid on listed.start = paid.start
    )
    group by all
),

summed as (
    select
        unit,
        cast(start as date) as date,
        count(*) as intervals,
        sum(own_mw) as available_mw,
        sum(maintenance_mw) as maintenance_mw
    from {{ ref('paid_availability') }}
    group by all
),

received as (
    select
        transfers.to_unit,
        days.date,
        sum(transfers.mw) as mw
    from {{ source('inputs', 'reserve_transfers') }} as transfers
    inner join {{ ref('days') }} as days on {{ within('days.date', 'transfers') }}
    group by transfers.to_unit, days.date
),

means as (
    select
        summed.unit,
        summed.date,
        days.hours,
        days.power_price,
        days.has_cuts,
        units.capacity_mw,
        if(units.technology in ('HI', 'HB'), units.plant, null) as hydro_plant,
        {{ six_places(divide('summed.available_mw', 'summed.intervals')) }} as available_mw,
        {{ six_places(divide(
            sum_over('summed.maintenance_mw', 'summed.unit, days.week_start'),
            sum_over('summed.intervals', 'summed.unit, days.week_start')
        )) }} as maintenance_mw,
        {% for name in ['medium_term', 'spinning', 'contingent', 'held'] %}
            {% set given_mw %}coalesce(given.{{ name }}_mw, 0){% endset %}
            {{ six_places(divide(given_mw, 'summed.intervals')) }} as {{ name }}_mw,
        {% endfor %}
        if(given.held_mw is null, null, coalesce(
            {{ six_places(divide('given.medium_term_value', 'nullif(given.medium_term_mw, 0)')) }}, days.power_price
        )) as medium_term_price,
        {{ six_places(divide('given.contingent_value', 'nullif(given.contingent_mw, 0)')) }} as contingent_price,
        {{ six_places('coalesce(given.forced_mw, 0)') }} as forced_reliability_mw,
        {{ six_places('coalesce(received.mw, 0)') }} as received_mw,
        {{ six_places(part(
            'coalesce(exports.contracted_mw, 0)', 'units.capacity_mw',
            sum_over('units.capacity_mw', 'units.agent, summed.date')
        )) }} as exported_mw
    from summed
    inner join {{ ref('power_days') }} as days on summed.date = days.date
    inner join {{ source('inputs', 'units') }} as units on summed.unit = units.unit
    left join given on summed.unit = given.unit and summed.date = given.date
    left join {{ ref('firm_exports') }} as exports on units.agent = exports.agent and summed.date = exports.date
    left join received on summed.unit = received.to_unit and summed.date = received.date
)

select
    * exclude (hydro_plant, capacity_mw),
    {% set plant_available_mw %}sum(available_mw) over (partition by hydro_plant, date){% endset %}
    {% set plant_held_mw %}sum(held_mw) over (partition by hydro_plant, date){% endset %}
    {% set pooled_mw %}
        if(hydro_plant is null, available_mw, {{ part(plant_available_mw, 'held_mw', plant_held_mw) }})
    {% endset %}
    {{ six_places(pooled_mw) }} as pooled_mw
from means
