with listed as (
    select
        unit,
        service,
        cast(valid_from as date) as date,
        is_grave,
        unmet_share,
        file,
        line
    from {{ ref('failed_calls') }}
    union all by name
    select
        unit,
        service,
        if(service in ('primary', 'secondary'), unit_offences.date, {{ week_of('unit_offences.date') }} + 6) as date,
        coalesce(during_cuts = 'yes', false) as is_grave,
        file,
        line
    from {{ source('inputs', 'unit_offences') }}
    union all by name
    select * from {{ source('inputs', 'earlier_unit_offences') }}
),

merged as (
    select
        listed.unit,
        listed.service,
        listed.date,
        units.plant,
        bool_or(listed.is_grave) as is_grave,
        max(listed.unmet_share) as unmet_share,
        max(listed.barred_through) as barred_through,
        max(listed.file) as file,
        max(listed.line) as line
    from listed
    inner join {{ source('inputs', 'units') }} as units on listed.unit = units.unit
    where
        listed.date < if(
            listed.service in ('medium_term', 'contingent'), {{ month('month_start') }}, {{ month('month_end') }}
        )
    group by listed.unit, listed.service, listed.date, units.plant
),

counted as (
    select
        own.unit,
        own.service,
        own.date,
        own.service in {{ short_term_services() }} and own.is_grave and count(*) filter (
            where own.unit = other.unit and other.is_grave and other.service in {{ short_term_services() }}
            and other.date > own.date - if(
                {{ in_force('ar-2002') }}, to_months({{ whole('failure_memory_months') }}),
                to_days({{ whole('failure_memory_days') }})
            )
        ) >= {{ parameter('failures_to_exclude') }} as bars_all,
        count(distinct {{ week_of('other.date') }}) filter (
            where own.unit = other.unit and other.is_grave and other.service = 'reliability'
            and other.date > own.date - to_months({{ whole('reliability_ban_months') }})
        ) as grave_weeks,
        bool_or(
            own.service = other.service and (own.unit = other.unit or own.service = 'secondary')
            and other.date < own.date and other.date + to_months({{ whole('regulation_memory_months') }}) >= own.date
        ) as is_repeated
    from merged as own
    inner join merged as other on own.plant = other.plant and own.date >= other.date
    group by own.unit, own.service, own.date, own.is_grave
)

select
    merged.unit,
    merged.service,
    merged.date,
    merged.plant,
    merged.is_grave,
    merged.unmet_share,
    counted.bars_all,
    cast(case
        when merged.service in ('medium_term', 'contingent') then merged.barred_through
        when merged.service in ('primary', 'secondary') and counted.is_repeated
            then merged.date + to_months({{ whole('regulation_ban_months_repeated') }})
        when merged.service = 'secondary' then merged.date + to_months({{ whole('secondary_ban_months') }})
        when merged.service = 'primary' or not merged.is_grave then null
        when merged.service = 'reliability'
            then if(
                counted.grave_weeks >= {{ optional_parameter('reliability_failures_to_exclude') }},
                merged.date + to_months({{ whole('reliability_ban_months') }}), null
            )
        when counted.bars_all then merged.date + to_months({{ whole('failure_ban_months') }})
        else merged.date + to_weeks({{ whole('failure_ban_weeks') }})
    end as date) as barred_through,
    merged.file,
    merged.line
from merged
inner join counted on merged.unit = counted.unit and merged.service = counted.service and merged.date = counted.date
