{{ config(tags=['month', 'programme', 'results']) }}
with needs as (
    select listed.* from {{ source('inputs', 'reserve_requirements') }} as listed
    where {{ touches_month('listed') }}
),

regulated as (
    select
        listed.file,
        listed.line,
        intervals.start
    from (
        select
            file,
            line,
            valid_from,
            valid_to
        from needs
        where service = 'secondary' and {{ is_given('secondary_offers') }}
        union all
        select
            file,
            line,
            valid_from,
            valid_to
        from {{ source('inputs', 'reserve_assignments') }}
        where service = 'secondary'
    ) as listed
    inner join {{ ref('intervals') }} as intervals on {{ within('intervals.start', 'listed') }}
),

unmeasured as (
    select
        regulated.file,
        min(regulated.line) as line,
        min(regulated.start) as start
    from regulated
    anti join {{ ref('regulation_efficiency') }} as measured on regulated.start = measured.start
    where not {{ is_programme() }} and not {{ is_results() }}
    group by regulated.file
),

unranked as (
    select distinct
        units.unit,
        units.file,
        units.line
    from {{ ref('merit_costs') }} as costs
    inner join {{ source('inputs', 'units') }} as units on costs.unit = units.unit
    where
        costs.cost is null and (
            units.plant in (select plants.plant from {{ ref('secondary_plants') }} as plants)
            or units.unit in (
                select listed.unit from {{ ref('qualified_units') }} as listed
                where listed.export_mw > 0
            )
            or ({{ in_force('ar-2002') }} and exists (
                select 1 from needs
                where needs.service in ('operating', 'ten_minute', 'cold')
            ))
        )
),

offers as (
    select
        *,
        service <> 'reliability' and count(*) over (partition by unit, service, date) > 1 as is_repeated
    from {{ ref('listed_offers') }}
)

{{ problems(
    'unmeasured', 'true',
    '$$Secondary regulation is paid by its efficiency, and no frequency is known at {}.$$',
    "strftime(start, '%Y-%m-%d %H:%M')",
    '$$Give a reading in frequency for every spot interval (Anexo 23 §8).$$'
) }}
union all
{{ problems(
    'unranked', 'true',
    '$$The reserve of {} is ranked by its cost, which is not known.$$', 'unit',
    '$$Give the fuel prices that its CVPD needs, or the assignments in reserve_assignments.$$'
) }}
union all
{{ problems(
    'offers', 'is_repeated',
    '$${} has several offers of {} reserve for one day.$$', 'unit, ' ~ service_name('service'),
    '$$Keep one: only reliability is offered in modules.$$'
) }}
union all
{{ problems(
    'offers', 'offerable_mw is null',
    '$$The owner of {} breached contingent reserve in this month last year, and that week is not on record.$$', 'unit',
    '$$Give last_year_mw (Anexo 21 §3.2).$$'
) }}
