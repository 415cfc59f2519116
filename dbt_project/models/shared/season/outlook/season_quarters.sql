select
    {{ months_on(first_day(), '3 * later.number') }} as quarter,
    later.number > 0 as is_indicative
from range(2) as later (number)
where later.number = 0 or (month({{ first_day() }}) - {{ whole('winter_season_first_month') }}) % 6 = 0
