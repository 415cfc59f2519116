select
    {{ term(
        party='agent', unit='unit', detail="concat_ws(' ', service, week_start, nullif(for_unit, unit))",
        quantity='-quantity', price='price', factor='factor', parameters="[parameter, 'breach_memory_weeks']",
        rule="'Res. 545/99 Anexo 39 ' || if(service = 'contingent', '§5.3', '§5.2')", counterparty="'POWER_FUND'"
    ) }}
from {{ ref('weekly_compensations') }}
