{{ config(tags=['month', 'season'], meta={'row_by_row': true}) }}
select
    file,
    line,
    format(
        $${} has a minimum of {} MW, above its capacity of {} MW.$$,
        unit, {{ figure('minimum_mw') }}, {{ figure('capacity_mw') }}
    ) as cause,
    $$Correct minimum_mw or capacity_mw.$$ as remedy
from {{ source('inputs', 'units') }}
where minimum_mw > capacity_mw
