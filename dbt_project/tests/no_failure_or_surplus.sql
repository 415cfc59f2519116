-- No failure machine is dispatched (Anexo 5 §4), and no metered generation is left over.
{{ config(severity='warn', meta={'table': 'area_dispatch'}) }}
select
    if(
        failure_mw > 0,
        format('At {} {} needs {} MW of failure machines.', {{ stamp('start') }}, area, {{ figure('failure_mw') }}),
        format(
            'At {} {} cannot use {} MW of metered generation.', {{ stamp('start') }}, area, {{ figure('curtailed_mw') }}
        )
    ) as message
from {{ source('solved', 'area_dispatch') }}
where failure_mw > 0 or curtailed_mw > 0
