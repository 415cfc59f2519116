{{ config(severity='warn') }}
select
    min(file) as file,
    null as line,
    format(
        if(
            (select min(used.year) from {{ ref('historical_inflows') }} as used) < year({{ first_day() }}),
            $$Inflows from {} on were not known as the season began, so they are not used.$$,
            $$No whole year of inflows comes before {}, so later years are used, which were not known then.$$
        ),
        {{ first_day() }}
    ) as cause,
    $$Give past years in inflow_history, and the forecast in inflows (§2.3).$$ as remedy
from {{ source('inputs', 'inflow_history') }}
where valid_to > {{ month('month_start') }}
having count(*) > 0
