{{ config(severity='warn') }}
{{ problems(
    source('inputs', 'pumping_offers'),
    touches_month('given') ~ ' and unit not in ' ~ units_in('water_offers')
    ~ ' qualify line = min(line) over (partition by unit)',
    "$${} declares no water value, so the operator's pumping value applies (Anexo 22 §3.6).$$", 'unit',
    '$$Declare both, or neither.$$'
) }}
