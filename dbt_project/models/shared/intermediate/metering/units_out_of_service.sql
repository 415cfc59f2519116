with listed as (
    {{ channels_in_month() }}
    where meters.backs_up is null and meters.party in (select units.unit from {{ source('inputs', 'units') }} as units)
),

-- A plant under construction may withdraw energy before it can generate. So a withdrawal channel shows that a unit is
-- in service only if the unit has no injection channel.
output_channels as (
    select
        party as unit,
        valid_from,
        valid_to
    from listed
    qualify direction = 'injection' or not bool_or(direction = 'injection') over (partition by party)
),

-- A period of zero length is added at the month's end, so that the gap after the last meter is found too.
spans as (
    select * from output_channels
    where valid_from < valid_to
    union distinct
    select
        unit,
        {{ month('month_end') }} as valid_from,
        {{ month('month_end') }} as valid_to
    from output_channels
),

gaps as (
    select
        spans.unit,
        coalesce(max(spans.valid_to) over earlier, {{ month('month_start') }}) as valid_from,
        spans.valid_from as valid_to
    from spans
    window earlier as (
        partition by spans.unit order by spans.valid_from, spans.valid_to
        rows between unbounded preceding and 1 preceding
    )
)

select * from gaps
where valid_from < valid_to
