with used as (
    select
        listed.service,
        null as requester,
        null as price,
        listed.file,
        listed.line,
        true as is_assigned_here
    from {{ source('inputs', 'reserve_requirements') }} as listed
    where {{ touches_month('listed') }} and (listed.service <> 'secondary' or {{ is_given('secondary_offers') }})
    union all
    select
        listed.service,
        listed.requester,
        listed.price,
        listed.file,
        listed.line,
        false as is_assigned_here
    from {{ source('inputs', 'reserve_assignments') }} as listed
    where {{ touches_month('listed') }}
),

needed as (
    select
        file,
        min(line) as line,
        service,
        unnest(case
            when service = 'secondary'
                then ['exhausting_deviation', 'least_efficiency', if(is_assigned_here, 'secondary_maximum_share', null)]
            when not {{ in_force('ar-2002') }} or price is not null then []
            when service = 'reliability'
                then [if(is_assigned_here, 'reliability_maximum_share', 'reliability_forced_share')]
            when service in ('operating', 'ten_minute', 'cold') then [service || '_price_share']
        end) as parameter
    from used
    group by file, service, is_assigned_here, price
)

{{ problems(
    'needed',
    "parameter not in (select parameter from " ~ source('inputs', 'parameters_in_force') ~ ' where value is not null)',
    '$$This {} reserve needs the parameter {}, for which the text gives no value.$$',
    service_name('service') ~ ', parameter',
    "$$Give the season's value in parameters.$$"
) }}
