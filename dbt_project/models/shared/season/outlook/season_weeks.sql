select distinct
    week_start,
    {% set middle_day %}
        least(greatest(week_start + 3, {{ first_day() }}), {{ month('month_end') }} - interval 1 day)
    {% endset %}
    {{ month_of(middle_day) }} as month,
    {{ quarter_of('week_start + 3') }} as quarter
from {{ ref('days') }}
