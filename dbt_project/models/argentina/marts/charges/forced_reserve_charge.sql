select
    {{ term(
        party='requester', start='start', detail="concat_ws(' ', service, unit, detail)", quantity='-quantity',
        price='price', factor='factor', parameters='parameters',
        rule="'Anexo 36 ' || if(service = 'reliability', '§6.3.7', '§8')", counterparty="'POWER_FUND'"
    ) }}
from {{ ref('unit_earnings') }}
where requester is not null
