{{ config(severity='warn', meta={'not_for': ['programme', 'results']}) }}
with channels as (
    {{ channels_by_party() }}
),

edges as (
    select
        channels.*,
        filled.start = channels.valid_from as is_first,
        filled.start in ({{ month('month_start') }}, {{ month('month_end') }} - interval 15 minute) as is_months_edge
    from channels
    inner join {{ ref('filled_readings') }} as filled on {{ is_same_series('filled', 'channels') }}
    where filled.quality = 'estimated' and filled.start in (channels.valid_from, channels.valid_to - interval 15 minute)
)

select
    file,
    line,
    format(
        '{} has no readings as {} {}, and they are estimated.',
        name, if(is_months_edge, 'the month', 'its service'), if(is_first, 'begins', 'ends')
    ) as cause,
    format('If it was not in service, give its {} in meters.', if(is_first, 'installed', 'removed')) as remedy
from edges
