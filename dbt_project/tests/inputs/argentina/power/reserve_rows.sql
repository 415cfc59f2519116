{{ config(meta={'damages': 'reserve_requirements'}) }}
with needs as (
    select listed.* from {{ source('inputs', 'reserve_requirements') }} as listed
    where {{ touches_month('listed') }}
),

assigned as (
    {{ with_unit('reserve_assignments') }}
),

calls as (
    {{ with_unit('reserve_calls') }}
),

offers as (
    {{ with_unit('reserve_offers') }}
),

services as (
    {% for rows in ['needs', 'assigned', 'calls', 'offers'] %}
        select
            service,
            file,
            line
        from {{ rows }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

powers as (
    {% for rows in ['assigned', 'calls', 'offers'] %}
        select
            unit,
            technology,
            capacity_mw,
            mw,
            file,
            line
        from {{ rows }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

{{ problems(
    'services', "service in ('four_hour', 'reliability') and not " ~ in_force('ar-2002'),
    '$$Only the later Anexo 36 knows {} reserve.$$', service_name('service'),
    '$$Remove it, or settle under ar-2002.$$'
) }}
union all
{{ problems(
    'powers', "technology not in " ~ reserve_technologies(),
    '$${} is neither thermal nor hydro, so it gives no reserve.$$', 'unit',
    '$$Remove it, or correct its technology in units.$$'
) }}
union all
{{ problems(
    'powers', 'mw > capacity_mw',
    '$$This is more than the capacity of {}.$$', 'unit',
    '$$Correct mw, or capacity_mw in units.$$'
) }}
union all
{{ problems(
    'needs', 'mw is null and share is null',
    '$$This asks for no amount of {} reserve.$$', service_name('service'),
    '$$Give mw, share or both.$$'
) }}
union all
{{ problems(
    'needs', "service = 'primary' and (share is null or mw is not null or obliged_share > share)",
    '$$The need of {} regulation is a part of demand, of which the obligation is a part.$$', service_name('service'),
    '$$Give share, no mw, and an obliged_share that is not above it (Anexo 23 §5.2).$$'
) }}
union all
{{ problems(
    'needs', "service <> 'primary' and coalesce(obliged_share, optimal_share) is not null",
    '$$A need of {} reserve has no obliged or optimal part.$$', service_name('service'),
    '$$Leave both empty.$$'
) }}
union all
{{ problems(
    'needs', "service in ('primary', 'contingent', 'reliability') and area is not null",
    "$$The need of {} reserve is the whole system's.$$", service_name('service'),
    "$$Leave area empty; an area's limit goes in reserve_limits.$$"
) }}
union all
{{ problems(
    'assigned', "price is null and (service in ('contingent', 'primary', 'secondary', 'four_hour') "
    ~ "or (service = 'reliability' and requester is null) or (service = 'cold' and not " ~ in_force('ar-2002') ~ '))',
    '$$The {} reserve of {} has no price, and no rule fixes one.$$', service_name('service') ~ ', unit',
    '$$Give its price at the Market, as the operator published it.$$'
) }}
union all
{{ problems(
    'assigned',
    "(obliged_mw is not null) <> (service = 'primary' and area is null) or (area is not null and service <> 'primary')",
    '$$This row of {} has the wrong columns for {} reserve.$$', 'unit, ' ~ service_name('service'),
    '$$Only primary has obliged_mw for its own area, or else the area that it is exported to.$$'
) }}
union all
{{ problems(
    'assigned',
    "offered_mw is not null and (service <> 'medium_term' or technology not in ('HI', 'HB') or offered_mw < mw)",
    '$${} is not held to this offered availability.$$', 'unit',
    "$$Give offered_mw only for hydro's medium_term, and not below mw (Anexo 39 §5.1).$$"
) }}
union all
{{ problems(
    'assigned', "service in ('contingent', 'planned_cold', 'cold') and technology not in " ~ thermal_technologies(),
    '$${} is not thermal, so it gives no {} reserve.$$', 'unit, ' ~ service_name('service'),
    '$$Remove it, or correct the service.$$'
) }}
union all
{{ problems(
    'assigned',
    "requester is not null and not (" ~ in_force('ar-2002') ~ " and (service = 'reliability' or service in " ~ short_term_services() ~ '))',
    '$${} cannot force {} reserve.$$', 'requester, ' ~ service_name('service'),
    '$$Only the later Anexo 36 allows it, for short-term and reliability reserve.$$'
) }}
union all
{{ problems(
    'offers',
    "price is null and (service in ('four_hour', 'contingent', 'reliability') or not " ~ in_force('ar-2002') ~ ')',
    '$${} offers {} reserve at no price.$$', 'unit, ' ~ service_name('service'),
    '$$Give its price.$$'
) }}
union all
{{ problems(
    'offers', "service = 'reliability' and (peaking_ratio is null) = (technology in ('HI', 'HB'))",
    '$$The offer of {} needs a peaking_ratio if, and only if, it is hydro.$$', 'unit',
    '$$Give REM for hydro alone (later Anexo 36 §6.3.7).$$'
) }}
union all
{{ problems(
    'calls', "proven is not null and (service <> 'reliability' or proven < valid_to)",
    '$${} cannot prove its capacity then.$$', 'unit',
    '$$Give proven only for reliability, and not before the outage ends.$$'
) }}
