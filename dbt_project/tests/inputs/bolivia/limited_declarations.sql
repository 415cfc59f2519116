{{ config(severity='warn') }}
{% set hottest = optional_parameter('probable_maximum_celsius') %}
with rated as (
    select
        units.unit,
        units.plant,
        min(ratings.file) as file,
        min(ratings.line) as line,
        min(ratings.celsius) as coldest,
        max(ratings.celsius) as warmest
    from {{ source('inputs', 'unit_ratings') }} as ratings
    inner join {{ source('inputs', 'units') }} as units on ratings.unit = units.unit
    group by units.unit, units.plant
    having count(*) > 1
),

air as (
    select * from {{ source('inputs', 'temperatures') }} as spans
    where {{ touches_month('spans') }}
),

beyond as (
    select
        air.file,
        air.line,
        air.celsius,
        rated.unit,
        least(greatest(air.celsius, rated.coldest), rated.warmest) as used
    from air
    inner join rated on air.plant = rated.plant
    where air.celsius not between rated.coldest and rated.warmest
    qualify
        row_number() over (partition by rated.plant order by abs(air.celsius - used) desc, air.line asc, rated.unit asc)
        = 1
),

changed as (
    select
        later.file,
        later.line,
        later.unit
    from {{ ref('recognised_costs') }} as later
    inner join {{ ref('recognised_costs') }} as opening
        on later.unit = opening.unit and opening.date = {{ first_day() }}
    where later.forced_outage_rate <> opening.forced_outage_rate and {{ is_given_now('peak_demand') }}
),

hydro as (
    select
        energy.*,
        units.technology,
        energy.regulable_mwh + energy.non_regulable_mwh as mwh,
        units.capacity_mw * date_diff('hour', date '2001-05-01', date '2001-11-01') as most_mwh
    from {{ source('inputs', 'hydro_energy') }} as energy
    inner join {{ source('inputs', 'units') }} as units on energy.unit = units.unit
    where {{ is_given_now('peak_demand') }} and not {{ is_given_now('firm_capacity') }}
    qualify row_number() over (partition by energy.unit order by mwh desc, energy.line asc) = 1
)

{{ problems(
    'beyond', 'true',
    '$${} has no rating for {} °C, so its rating for {} °C is used.$$',
    'unit, ' ~ figure('celsius') ~ ', ' ~ figure('used'),
    '$$Give ratings that span the temperatures of the month (ROME art. 30).$$'
) }}
union all
{{ problems(
    'rated', is_given_now('peak_demand') ~ ' and ' ~ hottest ~ ' not between coldest and warmest',
    '$$The ratings of {} do not reach probable_maximum_celsius, so it offers firm capacity at the nearest one.$$',
    'unit',
    '$$Give a rating for that temperature (ROME art. 58).$$'
) }}
union all
{{ problems(
    'air', 'plant not in (select plant from rated) qualify line = min(line) over (partition by plant)',
    '$$The temperatures of {} change nothing, because none of its units has more than one rating.$$', 'plant',
    '$$Give ratings for several temperatures in unit_ratings (ROME art. 24).$$'
) }}
union all
{{ problems(
    'changed', 'true',
    "$${} changes its forced_outage_rate within the month, and capacity is settled by the first day's.$$", 'unit',
    '$$The new rate counts from the next month (ROME arts. 60, 69).$$'
) }}
union all
{{ problems(
    'hydro', "technology in ('HI', 'HB') and mwh > 1.001 * most_mwh",
    '$${} is given {} MWh for {}, and can generate {} from May to October. It offers no more than its capacity.$$',
    'unit, ' ~ figure('mwh') ~ ', year, ' ~ figure('most_mwh'),
    '$$Check that the energy is in MWh, and of those six months alone (ROME art. 56).$$'
) }}
union all
{{ problems(
    'hydro', 'technology not in ' ~ reserve_technologies(),
    '$${} is not a hydro unit, so its hydro energy gives it no firm capacity.$$', 'unit',
    '$$Correct its technology in units, or give firm_capacity.$$'
) }}
union all
{{ problems(
    source('inputs', 'peak_demand'), 'interruptible_mw > mw and ' ~ touches_month('given'),
    '$${} has more interruptible demand than peak, and all of it is taken off the need for cold reserve.$$', 'agent',
    '$$Check interruptible_mw (ROME art. 62).$$'
) }}
