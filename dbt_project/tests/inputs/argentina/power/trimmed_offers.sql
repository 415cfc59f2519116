{{ config(severity='warn') }}
with offers as (
    select * from {{ ref('listed_offers') }}
    where rejection is null
),

-- Reliability reserve is offered in several modules, which share the unit's offerable power, so they are added up.
trimmed as (
    select
        unit,
        service,
        date,
        file,
        min(line) as line,
        sum(mw) as offered_mw,
        max(offerable_mw) as most_mw
    from offers
    where
        service in ('contingent', 'reliability')
        and date in (select cast(paid.start as date) from {{ ref('paid_intervals') }} as paid)
    group by unit, service, date, file
    having offered_mw > most_mw
    qualify date = min(date) over (partition by unit, service)
),

given_services as (
    select distinct service from {{ rows_of_month('reserve_assignments') }}
    where requester is null
),

secondary as (
    select
        listed.*,
        {{ optional_parameter('secondary_maximum_share') }} as maximum_share
    from {{ rows_of_month('secondary_offers') }} as listed
)

{{ problems(
    'trimmed', 'true', '$${} offers {} MW of {} reserve, which is cut to {} MW, first on {}.$$',
    'unit, ' ~ figure('offered_mw') ~ ', ' ~ service_name('service') ~ ', ' ~ figure('most_mw') ~ ', date',
    '$$An offer counts only for the power that maintenance and other commitments leave (Anexo 21 §3.2).$$'
) }}
union all
{{ first_problems(
    'offers', 'service', "price is not null and service in ('operating', 'ten_minute', 'cold') and " ~ in_force('ar-2002'),
    '$$The prices offered for {} reserve are not used: the later Anexo 36 ranks it by cost, and fixes its price.$$',
    service_name('service'), '$$Leave price empty (later Anexo 36 §6.3, §7).$$'
) }}
union all
{{ first_problems(
    'offers', 'service',
    'service in (from given_services) and service not in (select service from '
    ~ rows_of_month('reserve_requirements') ~ ')',
    '$$The {} reserve is given in reserve_assignments, so its offers are not used.$$', service_name('service'),
    '$$To have it assigned, remove those rows and give its need in reserve_requirements.$$'
) }}
union all
{{ first_problems(
    'secondary', 'plant', 'share > maximum_share',
    '$${} asks {} of the price for secondary regulation, above the maximum of {}, which is used instead.$$',
    'plant, ' ~ figure('share') ~ ', ' ~ figure('maximum_share'),
    '$$Write a fraction, such as 0.3 for 30 %, or check the parameter secondary_maximum_share (Anexo 23 §6.1).$$'
) }}
union all
{{ problems(
    source('inputs', 'unit_offences'),
    "service in ('medium_term', 'contingent') and " ~ ends_this_month(week_of('given.date')),
    "$$The offence of {} is not used in this month, whose weeks are judged by the unit's availability.$$", 'unit',
    '$$List the outage in availability or availability_findings (Anexo 39 §5).$$'
) }}
