{{ config(severity='warn') }}
select
    units.file,
    units.line,
    format(
        $${} has no meter in service {}, so it has no power available then.$$,
        units.unit,
        string_agg(
            format($$from {} to {}$$, {{ stamp('spans.valid_from') }}, {{ stamp('spans.valid_to') }}), $$ and $$
            order by spans.valid_from
        )
    ) as cause,
    $$If it could run then, correct installed or removed in meters, and add its readings.$$ as remedy
from {{ ref('units_out_of_service') }} as spans
inner join {{ source('inputs', 'units') }} as units on spans.unit = units.unit
group by units.unit, units.file, units.line
