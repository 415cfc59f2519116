{{ config(severity='warn', meta={'table': 'compliance'}) }}
select
    format(
        '{}: {} is {} {}, and must be {} {} ({}).', concat_ws(' ', party, subject), requirement, {{ figure('value') }},
        measure, must_be, {{ figure('bound') }}, article
    ) as message
from {{ ref('compliance') }}
where not is_met
