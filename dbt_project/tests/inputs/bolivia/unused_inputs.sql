{{ config(severity='warn') }}
with unread as (
    {% for table, column, condition in [
        ('contracts', 'unit', 'unit is not null'),
        ('contracts', 'priority', 'priority <> 1'),
        ('contracts', 'weekly_mw', 'weekly_mw is not null'),
        ('units', 'flags', 'len(flags) > 0'),
        ('units', 'regulation_mw', 'regulation_mw > 0'),
        ('agents', 'category', 'category is not null'),
        ('supply_cuts', 'agent', "cause = 'generation' and agent is not null"),
        ('reserve_requirements', 'mw', "service = 'primary' and mw > 0"),
        ('reserve_requirements', 'obliged_share', 'obliged_share is not null'),
        ('reserve_requirements', 'optimal_share', 'optimal_share is not null'),
    ] %}
        select
            file,
            min(line) as line,
            '{{ column }}' as name
        from {{ source('inputs', table) }}
        where {{ condition }}
        group by file
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

lapsed as (
    {% for table, cause in [
        ('peak_demand', '$$No row of this table covers the month, so capacity is not settled.$$'),
        ('tolls', '$$No row of this table covers the month, so no toll is billed.$$'),
        ('firm_capacity',
        '$$No row of this table covers the month, so the firm capacity that it gave no longer holds.$$'),
        ('capacity_prices',
        '$$No row of this table covers the month, so the price of capacity follows basic_peak_price.$$'),
    ] %}
        select
            min(spans.file) as file,
            null as line,
            {{ cause }} as cause
        from {{ source('inputs', table) }} as spans
        having min(spans.valid_from) < {{ month('month_start') }} and not bool_or({{ touches_month('spans') }})
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

peakless as (
    {% for table in ['firm_capacity', 'capacity_prices'] %}
        select
            listed.file,
            null as line
        from {{ source('inputs', table) }} as listed
        where {{ touches_month('listed') }} and not {{ is_given_now('peak_demand') }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

finals as (
    {% for table, earlier, key in [
        ('peak_demand', 'earlier_peak_buyers', 'agent'), ('firm_capacity', 'earlier_capacity_units', 'unit')
    ] %}
        select
            spans.file,
            spans.line,
            spans.{{ key }} as code
        from {{ source('inputs', table) }} as spans
        anti join {{ source('inputs', earlier) }} as past
            on spans.{{ key }} = past.{{ key }} and {{ within('past.month', 'spans') }}
        where
            spans.final_mw is not null and month({{ month('month_start') }}) = 11
            and spans.valid_from <= {{ month('month_start') }}
            and spans.valid_to > {{ month('month_start') }} - interval 1 year
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

{{ problems(
    'unread', 'true',
    "$$Bolivia's rules do not use the {} that is given here.$$", 'name',
    '$$Leave that column empty.$$'
) }}
union all
{{ problems(
    source('inputs', 'supply_cuts'),
    "cause <> 'generation' and " ~ touches_month('given') ~ ' qualify line = min(line) over (partition by cause)',
    "$$Bolivia's rules share out only a deficit of generation, so the rows whose cause is {} are not used.$$", 'cause',
    '$$For an area that cannot be supplied, give the cause generation and the area (ROME arts. 17, 47).$$'
) }}
union all
{{ problems(
    'lapsed', 'true',
    'given.cause', none,
    '$$If that is not meant, extend its rows.$$'
) }}
union all
{{ problems(
    'peakless', 'true',
    '$$This table is not used, because {} has no row for the month.$$', "'peak_demand'",
    '$$Give the peak of every consumer, to settle capacity (ROME art. 68).$$'
) }}
union all
{{ problems(
    'finals', 'true',
    '$$The final_mw of {} is not used, because this row covers none of its months that are settled again.$$', 'code',
    '$$Give it on a row for the past November to October, whose months must be on record (ROME art. 61).$$'
) }}
