with spans as (
    {% for table, key, what, band in [
        ('water_values', 'unit', 'water value', 'null'),
        ('water_offers', 'unit', 'water value', 'given.band'),
        ('energy_limits', 'unit', 'energy limit', 'null'),
        ('inflows', 'reservoir', 'inflow', 'null'),
    ] %}
        select
            given.{{ key }} as code,
            '{{ what }}' as what,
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
        what,
        min((file, line)) as place
    from spans
    group by code, what
)

select
    listed.place[1] as file,
    listed.place[2] as line,
    format('{} has no {} for {} hours, from {}.', listed.code, listed.what, count(*), {{ stamp('min(hours.start)') }})
        as cause,
    'Cover the whole month, or leave it out of this table.' as remedy
from listed
cross join {{ ref('hours') }} as hours
left join spans
    on
        listed.code = spans.code and listed.what = spans.what and {{ within('hours.start', 'spans') }}
        and hours.band = coalesce(spans.band, hours.band)
where spans.code is null
group by listed.code, listed.what, listed.place
