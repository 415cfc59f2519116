{{ config(meta={'row_by_row': true}) }}
select
    spans.file,
    spans.line,
    format(
        $${} has {} MW available, above its capacity of {} MW.$$,
        spans.unit, {{ figure('spans.available_mw') }}, {{ figure('units.capacity_mw') }}
    ) as cause,
    $$Correct available_mw here, or capacity_mw in units.$$ as remedy
from {{ source('inputs', 'availability') }} as spans
inner join {{ source('inputs', 'units') }} as units on spans.unit = units.unit
where spans.available_mw > units.capacity_mw
union all
select
    spans.file,
    spans.line,
    format($${} is short of water, but is not a hydro unit.$$, spans.unit) as cause,
    $$Write external if the generator is not responsible, and forced if it is.$$ as remedy
from {{ source('inputs', 'availability') }} as spans
inner join {{ source('inputs', 'units') }} as units on spans.unit = units.unit
where spans.cause = 'low_water' and units.technology not in ('HI', 'HB')
