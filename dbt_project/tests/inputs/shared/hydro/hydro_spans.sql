with spans as (
    {% for table, key, cause_text, band in [
        ('water_values', 'unit', '$${} has no water value for {} hours, from {}.$$', 'null'),
        ('water_offers', 'unit', '$${} has no water value for {} hours, from {}.$$', 'given.band'),
        ('energy_limits', 'unit', '$${} has no energy limit for {} hours, from {}.$$', 'null'),
        ('inflows', 'reservoir', '$${} has no inflow for {} hours, from {}.$$', 'null'),
    ] %}
        select
            given.{{ key }} as code,
            {{ cause_text }} as cause_text,
            {{ band }} as band,
            given.valid_from,
            given.valid_to,
            given.file,
            given.line
        from {{ source('inputs', table) }} as given
        where {{ touches_month('given') }} and {{ is_dispatched() }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

listed as (
    select
        code,
        cause_text,
        min((file, line)) as place
    from spans
    group by code, cause_text
)

select
    listed.place[1] as file,
    listed.place[2] as line,
    format(listed.cause_text, listed.code, count(*), {{ stamp('min(hours.start)') }}) as cause,
    $$Cover the whole month, or leave it out of this table.$$ as remedy
from listed
cross join {{ ref('hours') }} as hours
left join spans
    on
        listed.code = spans.code and listed.cause_text = spans.cause_text and {{ within('hours.start', 'spans') }}
        and hours.band = coalesce(spans.band, hours.band)
where spans.code is null
group by listed.code, listed.cause_text, listed.place
