with lost as (
    select
        pay.unit,
        pay.start,
        pay.service,
        pay.detail,
        pay.requester,
        pay.quantity,
        pay.price,
        pay.adaptation_factor,
        max(case
            when not {{ in_force('ar-2002') }} then 1
            when pay.service = 'four_hour'
                then {{ scaled('calls.unmet_share', optional_parameter('four_hour_forfeit_factor')) }}
            when pay.service <> 'reliability' then calls.unmet_share
            when calls.is_grave and pay.start < calls.valid_to
                then 1 + {{ scaled('calls.unmet_share', optional_parameter('reliability_forfeit_factor')) }}
            else 1
        end) as times
    from {{ ref('reserve_pay') }} as pay
    inner join {{ ref('intervals') }} as intervals on pay.start = intervals.start
    inner join {{ ref('failed_calls') }} as calls on pay.unit = calls.unit and pay.service = calls.service
    where
        if({{ in_force('ar-2002') }}, intervals.finish > calls.valid_from, pay.detail <> 'spinning')
        and if(
            pay.service = 'reliability', pay.start < calls.unpaid_until, intervals.date = cast(calls.valid_from as date)
        )
    group by all
),

failed_weeks as (
    select
        unit,
        {{ week_of('date') }} as week_start,
        max(unmet_share) as times
    from {{ ref('known_unit_offences') }}
    where service = 'reliability' and not is_grave
    group by all
),

-- Reliability reserve that an agent forced has the same forfeits (later Anexo 36 §5.2.1). Those forfeits go back to
-- that agent, so these rows keep their requester.
forced as (
    select
        pay.unit,
        pay.start,
        pay.service,
        pay.requester,
        pay.quantity,
        pay.price,
        pay.adaptation_factor,
        failed_weeks.times,
        concat_ws(' ', pay.detail, failed_weeks.week_start) as detail
    from {{ ref('reserve_pay') }} as pay
    inner join failed_weeks on pay.unit = failed_weeks.unit and failed_weeks.week_start = {{ week_of('pay.start') }}
    where pay.service = 'reliability' and pay.requester is not null
),

weeks as (
    select
        weeks.unit,
        weeks.week_start,
        weeks.reliability_mwh,
        weeks.reliability_value,
        nodes.adaptation_factor,
        failed_weeks.times
    from {{ ref('reserve_weeks') }} as weeks
    inner join failed_weeks on weeks.unit = failed_weeks.unit and weeks.week_start = failed_weeks.week_start
    inner join {{ source('inputs', 'units') }} as units on weeks.unit = units.unit
    inner join {{ source('inputs', 'nodes') }} as nodes on units.node = nodes.node
    where weeks.reliability_mwh > 0
)

select * from lost
union all by name
select * from forced
union all by name
select
    unit,
    week_start,
    'reliability' as service,
    cast(week_start as varchar) as detail,
    {{ six_places('reliability_mwh') }} as quantity,
    {{ six_places(divide('reliability_value', 'reliability_mwh')) }} as price,
    adaptation_factor,
    times
from weeks
