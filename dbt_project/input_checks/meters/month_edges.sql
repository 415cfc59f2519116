-- A meter that starts late or ends early may have lost readings, or may not have been there: only the user knows.
{{ config(is_notice=true) }}
select
    channels.file,
    channels.line,
    format(
        '{} channel {} has no readings as the month {}, and they are estimated.',
        channels.meter, channels.channel, if(filled.start = channels.valid_from, 'begins', 'ends')
    ) as cause,
    format(
        'If it was not in service, give its {} in meters.',
        if(filled.start = channels.valid_from, 'installed', 'removed')
    ) as remedy
from {{ ref('meter_coverage') }} as channels
inner join {{ ref('filled_readings') }} as filled on channels.meter = filled.meter and channels.channel = filled.channel
where filled.quality = 'estimated' and filled.start in (channels.valid_from, channels.valid_to - interval 15 minute)
