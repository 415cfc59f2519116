with quarters as (
    select
        hours.start + to_minutes(clock.minutes) as start,
        hours.day_type,
        hours.hour * 60 + clock.minutes as minute_of_day
    from {{ ref('hours') }} as hours
    cross join range(0, 60, 15) as clock (minutes)
),

incomplete as (
    select
        meter,
        channel,
        party,
        arg_min(direction, line) as direction,
        arg_min(node, line) as node,
        sum(expected) as expected,
        sum(measured) as measured
    from {{ ref('meter_coverage') }}
    group by meter, channel, party
    having sum(measured) < 4 * {{ hours_in_month() }}
),

series as (
    select
        channels.meter,
        channels.channel,
        channels.party,
        channels.direction,
        channels.node,
        quarters.start,
        quarters.day_type,
        quarters.minute_of_day,
        coalesce({{ times('readings.kwh', 'channels.multiplier') }}, control.kwh) as kwh,
        readings.kwh is not null as is_measured,
        control.file,
        control.line
    from {{ ref('meter_coverage') }} as channels
    inner join incomplete
        on
            channels.meter = incomplete.meter and channels.channel = incomplete.channel
            and channels.party = incomplete.party
    inner join quarters on {{ within('quarters.start', 'channels') }}
    left join {{ source('inputs', 'readings') }} as readings
        on channels.meter = readings.meter and channels.channel = readings.channel and quarters.start = readings.start
    left join {{ ref('control_readings') }} as control
        on channels.meter = control.meter and channels.channel = control.channel and quarters.start = control.start
    where incomplete.measured < incomplete.expected
),

-- An estimate uses only the same party's readings in the same direction. Those readings may lie on the other side of a
-- change of multiplier or node.
gaps as (
    select
        *,
        last_value(kwh ignore nulls) over earlier as kwh_before,
        first_value(kwh ignore nulls) over later as kwh_after,
        date_diff('minute', max(if(kwh is null, null, start)) over earlier, start) // 15 as steps_back,
        date_diff('minute', start, min(if(kwh is null, null, start)) over later) // 15 as steps_on,
        sum(kwh) over alike as alike_kwh,
        count(kwh) over alike as alike_days,
        count(kwh) over (partition by meter, channel, party, cast(start as date)) = 0 as is_day_missing
    from series
    window
        earlier as (partition by meter, channel, party, direction order by start rows unbounded preceding),
        later as (
            partition by meter, channel, party, direction order by start
            rows between current row and unbounded following
        ),
        alike as (partition by meter, channel, party, direction, day_type, minute_of_day)
    qualify not is_measured
),

chosen as (
    select
        *,
        case
            when kwh is not null then 'control_meter'
            when steps_back + steps_on - 1 <= {{ parameter('max_interpolated_intervals') }} then 'straight_line'
            -- A day's results go on without a reading. For a whole day, the programme is a better guide than like days.
            when
                {{ is_results() }}
                and (alike_days = 0 or (is_day_missing and cast(start as date) in {{ predispatched_dates() }}))
                then 'missing'
            else 'like_days'
        end as method
    from gaps
)

select
    meter,
    channel,
    party,
    direction,
    start,
    case method
        when 'control_meter' then kwh
        when 'missing' then 0  -- its quality marks whatever is worked out from it
        when
            'straight_line'
            then {{ divide('kwh_before * steps_on + kwh_after * steps_back', 'steps_back + steps_on') }}
        else {{ divide('alike_kwh', 'nullif(alike_days, 0)') }}
    end as kwh,
    method,
    case method when 'control_meter' then 'backup' when 'missing' then 'missing' else 'estimated' end as quality,
    file,
    line,
    node
from chosen
union all
select
    incomplete.meter,
    incomplete.channel,
    incomplete.party,
    incomplete.direction,
    quarters.start,
    {{ exact(0) }} as kwh,
    'out_of_service' as method,
    'measured' as quality,
    null as file,
    null as line,
    incomplete.node
from incomplete
cross join quarters
where
    incomplete.expected < 4 * {{ hours_in_month() }}
    and not exists (
        select 1
        from {{ ref('meter_coverage') }} as channels
        where
            channels.meter = incomplete.meter and channels.channel = incomplete.channel
            and channels.party = incomplete.party and {{ within('quarters.start', 'channels') }}
    )
