with reaching as (
    select
        available.unit,
        available.start,
        if(units.is_exporting, least(available.available_mw, {{ part(
            sum_over('units.scheduled_mw', 'units.zone, units.start'), 'available.available_mw',
            sum_over('available.available_mw', 'units.zone, units.start')
        ) }}), available.available_mw) as mw
    from {{ ref('paid_availability') }} as available
    inner join {{ ref('unit_schedules') }} as units on available.unit = units.unit and available.start = units.start
    union all
    select
        reserves.party as unit,
        reserves.start,
        -reserves.mw as mw
    from {{ ref('reserves') }} as reserves
    inner join {{ ref('paid_intervals') }} as paid on reserves.start = paid.start
    where reserves.service not in ('medium_term', 'spinning', 'planned_cold', 'contingent')
),

left_over as (
    select
        unit,
        cast(start as date) as date,
        {{ energy_of('sum(mw)') }} as mwh
    from reaching
    group by all
),

committed as (
    select
        unit,
        date,
        sum(mw) as mw
    from {{ source('solved', 'reserve_commitments') }}
    group by unit, date
),

reliability as (
    select
        unit,
        cast(start as date) as date,
        sum(quantity) as mwh,
        sum({{ times('quantity', 'price') }}) as value
    from {{ ref('reserve_pay') }}
    where service = 'reliability' and requester is null
    group by all
)

select
    days.unit,
    days.date,
    days.has_cuts,
    days.hours,
    days.power_price,
    days.available_mw,
    days.pooled_mw,
    {% set left_over_mw = divide('left_over.mwh', 'days.hours') %}
    {% set free_mw %}{{ left_over_mw }} - coalesce(committed.mw, 0) - days.exported_mw{% endset %}
    {{ six_places(free_mw) }} as free_mw,
    {{ exact('coalesce(reliability.mwh, 0)') }} as reliability_mwh,
    {{ exact('coalesce(reliability.value, 0)') }} as reliability_value
from {{ ref('unit_days') }} as days
inner join left_over on days.unit = left_over.unit and days.date = left_over.date
left join committed on days.unit = committed.unit and days.date = committed.date
left join reliability on days.unit = reliability.unit and days.date = reliability.date
