-- One row per unit, service and day of an offence; a week's is dated on its Sunday. Later months read it (Anexos 23
-- §12, 36 §5 and 39 §5).
{{ config(meta={'needs': [
    'reserve_assignments', 'reserve_requirements', 'reserve_calls', 'unit_offences', 'earlier_unit_offences',
]}) }}
select
    unit,
    service,
    date,
    is_grave,
    unmet_share,
    barred_through
from {{ ref('known_unit_offences') }}
union all by name
select
    unit,
    service,
    week_start + 6 as date,
    bool_or(during_cuts) as is_grave,
    max(barred_through) as barred_through
from {{ source('solved', 'reserve_breaches') }}
group by unit, service, week_start
