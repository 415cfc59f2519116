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
        case
            when is_months_edge and is_first then $${} has no readings as the month begins, and they are estimated.$$
            when is_months_edge then $${} has no readings as the month ends, and they are estimated.$$
            when is_first then $${} has no readings as its service begins, and they are estimated.$$
            else $${} has no readings as its service ends, and they are estimated.$$
        end,
        name
    ) as cause,
    format($$If it was not in service, give its {} in meters.$$, if(is_first, 'installed', 'removed')) as remedy
from edges
