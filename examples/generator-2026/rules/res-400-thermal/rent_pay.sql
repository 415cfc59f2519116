select
    {{ term(
        party='agent', unit='unit', node='node', start='start', quantity='mwh', quality='quality',
        price='rent', rule="'Res. 400/2025'", counterparty="'CAMMESA'"
    ) }}
from {{ ref('hourly_rent') }}
where not is_run_at_cost
