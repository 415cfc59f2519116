{{ config(meta={'damages': 'readings', 'not_for': ['programme', 'results']}) }}
with estimated as (
    select
        meter,
        channel,
        party,
        direction,
        count(*) as quarters,
        min(start) as first_gap,
        min(start) filter (where kwh is null) as first_unfilled
    from {{ ref('filled_readings') }}
    where quality = 'estimated'
    group by meter, channel, party, direction
),

channels as (
    {{ channels_by_party() }}
),

judged as (
    select
        channels.*,
        estimated.quarters,
        estimated.first_gap,
        estimated.first_unfilled,
        estimated.quarters > channels.expected * {{ parameter('max_estimated_share') }} as is_too_many
    from estimated
    inner join channels on {{ is_same_series('estimated', 'channels') }}
)

select
    file,
    line,
    case
        when quarters = expected then format($${} has no readings for the month.$$, name)
        when is_too_many
            then format(
                $${} lacks {:,} of {:,} readings, the first at {}: more than max_estimated_share allows.$$,
                name, quarters, expected, {{ stamp('first_gap') }}
            )
        else format(
            $${} lacks a reading at {}, and no day of that type has one to estimate it by.$$,
            name, {{ stamp('first_unfilled') }}
        )
    end as cause,
    $$Add the missing readings under the month's smec/, or those of its control meter. If it was not in service,
    give its installed or removed in meters.$$ as remedy
from judged
where is_too_many or first_unfilled is not null
