{{ config(severity='warn') }}
with replaced as (
    select history.*
    from {{ source('inputs', 'unit_history') }} as history
    inner join {{ ref('unit_records') }} as records
        on history.unit = records.unit and history.month = records.month and records.file is null
    where
        {{ in_force('ar-2020') }} and (
            history.operated_mwh <> records.operated_mwh
            or abs(history.available_mw - records.available_mw) > 0.001
            or abs(history.maintenance_factor - records.maintenance_factor) > 0.001
        )
),

excused as (
    select spans.*
    from {{ rows_of_month('out_of_merit') }} as spans
    semi join {{ rows_of_month('forced_generation') }} as forced
        on
            spans.unit = forced.unit and forced.restriction is not null
            and spans.valid_from < forced.valid_to and spans.valid_to > forced.valid_from
    where {{ in_force('ar-2020') }}
)

{{ first_problems(
    'replaced', 'unit', 'true', '$$This row of {} is not used: {} was settled here, with other figures.$$',
    "unit, strftime(month, '%Y-%m')", '$$To change those figures, correct that month and issue it again.$$'
) }}
union all
{{ first_problems(
    'excused', 'unit', 'true', '$${} is not out of merit in the hours in which a restriction forces it.$$', 'unit',
    '$$If that is not meant, correct this span or forced_generation (Anexo II §6.1).$$'
) }}
union all
{{ first_problems(
    source('inputs', 'price_indices'), 'file', optional_parameter('indexation') ~ ' = 0',
    '$$The price indices are not used, because the parameter {} is 0.$$', "'indexation'",
    '$$To index the prices, set it to 1 (Anexo VI).$$'
) }}
