-- One term per commitment and week of a breach of medium-term or contingent reserve (Anexo 39 §5.2, §5.3).
{{ config(meta={'needs': ['reserve_assignments', 'reserve_requirements']}) }}
select
    {{ term(
        party='agent', unit='unit', detail="concat_ws(' ', service, week_start, nullif(for_unit, unit))",
        quantity='-quantity', price='price', factor='factor', parameters="[parameter, 'breach_memory_weeks']",
        rule="'Res. 545/99 Anexo 39 ' || if(service = 'contingent', '§5.3', '§5.2')", counterparty="'POWER_FUND'"
    ) }}
from {{ ref('weekly_compensations') }}
