{{ config(meta={'row_by_row': true}) }}
select
    file,
    line,
    format($$The low of {} is above the high of {}.$$, {{ figure('low') }}, {{ figure('high') }}) as cause,
    $$Check whether the two are swapped.$$ as remedy
from {{ source('inputs', 'fuel_quotes') }}
where low > high
