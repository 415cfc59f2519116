with channels as (
    {{ channels_in_month() }}
    where meters.backs_up is null
),

sent as (
    select
        channels.meter,
        channels.channel,
        channels.valid_from,
        channels.valid_to,
        count(*) as measured,
        max(readings.kwh) as highest_kwh
    from {{ source('inputs', 'readings') }} as readings
    inner join channels on {{ is_read_by('readings', 'channels') }}
    group by all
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
    channels.line,
    coalesce(channels.node, parties.node) as node
from channels
left join sent
    on
        channels.meter = sent.meter and channels.channel = sent.channel
        and channels.valid_from = sent.valid_from and channels.valid_to = sent.valid_to
left join {{ ref('parties') }} as parties on channels.party = parties.party
where not {{ is_programme() }}
