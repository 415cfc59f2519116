-- One row per channel of a main meter: the part of the month in which it is in service, and how many of those quarter
-- hours it sent (in place of Anexo 24).
with sent as (
    select
        meter,
        channel,
        count(*) as measured,
        max(kwh) as highest_kwh
    from {{ source('inputs', 'readings') }}
    group by meter, channel
),

channels as (
    select
        meters.*,
        -- An empty date is no limit, and `least` and `greatest` pass over it.
        least(greatest(meters.installed, this.month_start), this.month_end) as valid_from,
        greatest(least(meters.removed, this.month_end), this.month_start) as valid_to
    from {{ source('inputs', 'meters') }} as meters
    cross join {{ source('inputs', 'month') }} as this
    where meters.backs_up is null
)

select
    channels.meter,
    channels.channel,
    channels.party,
    channels.direction,
    channels.multiplier,
    channels.valid_from,
    channels.valid_to,
    coalesce(sent.measured, 0) as measured,
    date_diff('minute', channels.valid_from, channels.valid_to) // 15 as expected,
    sent.highest_kwh,
    channels.file,
    channels.line
from channels
left join sent on channels.meter = sent.meter and channels.channel = sent.channel
