-- One term per default of an interruptible user: the cost of the reserves that it was spared, so many times (Anexo 38
-- §2.6).
{{ config(meta={'needs': ['offences']}) }}
select
    {{ term(
        party='agent', detail="concat_ws(' ', kind, date)", quantity=-1, price='cost', factor='factor',
        parameters="['default_factor', 'default_factor_repeated', 'default_factor_during_cuts']",
        rule="'Res. 545/99 Anexo 38 §2.6'", counterparty="'POWER_FUND'"
    ) }}
from {{ ref('known_offences') }}
where kind <> 'flexible_demand' and date >= {{ month('month_start') }}
