with weeks as (
    select
        hours.week_start,
        count(*) as hours,
        {{ shared_by('sum(needs.primary_mw)', 'sum(needs.demand_mw)') }} as primary_share,
        {{ shared_by('sum(needs.primary_mw + needs.secondary_mw)', 'sum(needs.demand_mw)') }} as regulating_share
    from {{ ref('season_hours') }} as hours
    inner join {{ ref('forecast_needs') }} as needs on hours.start = needs.start
    group by hours.week_start
),

{% for name, spans, value in [
    ('availability', '(' ~ outage_spans() ~ ')', 'units.capacity_mw - spans.available_mw'),
    ('availability_offers', source('inputs', 'availability_offers'), 'spans.mw'),
] %}
    {{ name }} as (
        select
            spans.unit,
            hours.week_start,
            sum({{ value }}) as mwh
        from {{ spans }} as spans
        inner join {{ source('inputs', 'units') }} as units on spans.unit = units.unit
        inner join {{ ref('season_hours') }} as hours on {{ within('hours.start', 'spans') }}
        group by spans.unit, hours.week_start
    ),
{% endfor %}

given as (
    {{ given_by_band('unit_outlook', 'unit', 'mw') }}
),

recorded as (
    select
        party as unit,
        month,
        band,
        {{ divide('sum(given_mwh)', 'sum(hours)') }} as mw
    from {{ source('inputs', 'recorded_energy') }}
    group by party, month, band
    qualify month = max(month) over (partition by party, month(month))
),

bands as (
    {{ week_bands() }}
),

breaches as (
    select
        unit,
        week_start,
        available_mw as mw
    from {{ source('inputs', 'recorded_breaches') }}
)

select
    units.unit,
    weeks.week_start,
    bands.band,
    case
        when units.technology in {{ thermal_technologies() }} then 'thermal'
        when units.unit in (select drawing.unit from {{ source('inputs', 'unit_reservoirs') }} as drawing) then 'hydro'
        else 'taken'
    end as role,
    {% set available_mw %}
        greatest(units.capacity_mw - {{ divide('coalesce(outages.mwh, 0)', 'weeks.hours') }}, 0)
    {% endset %}
    {{ six_places(available_mw) }} as available_mw,
    {% set offered_mw %}
        least({{ divide('coalesce(offers.mwh, 0)', 'weeks.hours') }}, available_mw, breaches.mw)
    {% endset %}
    {{ six_places(offered_mw) }} as offered_mw,
    {{ ratio('weeks.primary_share') }} as primary_share,
    {{ ratio('weeks.regulating_share') }} as regulating_share,
    {% set usual_mw %}
        if(
            units.technology in {{ thermal_technologies() }},
            0,
            coalesce(recorded.mw, {{ divide('given.total', 'given.hours') }})
        )
    {% endset %}
    {{ six_places(band_mean(usual_mw)) }} as taken_mw
from {{ source('inputs', 'units') }} as units
cross join weeks
inner join {{ ref('season_weeks') }} as months on weeks.week_start = months.week_start
inner join bands on weeks.week_start = bands.week_start
left join availability as outages on units.unit = outages.unit and weeks.week_start = outages.week_start
left join availability_offers as offers on units.unit = offers.unit and weeks.week_start = offers.week_start
left join given on units.unit = given.unit and weeks.week_start = given.week_start and bands.band = given.band
left join
    recorded
    on units.unit = recorded.unit and month(months.month) = month(recorded.month) and bands.band = recorded.band
left join breaches
    on units.unit = breaches.unit and weeks.week_start = breaches.week_start + 364
