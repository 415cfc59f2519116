-- One row per channel of a main meter: how many of the month's quarter hours it sent (in place of Anexo 24).
with sent as (
    select
        meter,
        channel,
        count(*) as measured
    from {{ source('inputs', 'readings') }}
    group by meter, channel
)

select
    meters.meter,
    meters.channel,
    meters.party,
    meters.direction,
    meters.multiplier,
    coalesce(sent.measured, 0) as measured,
    {{ month("date_diff('minute', month_start, month_end) // 15") }} as expected,
    meters.file,
    meters.line
from {{ source('inputs', 'meters') }} as meters
left join sent on meters.meter = sent.meter and meters.channel = sent.channel
where meters.backs_up is null
