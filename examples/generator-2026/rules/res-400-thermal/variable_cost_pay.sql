select
    {{ term(
        party='agent', unit='unit', node='node', start='start', quantity='mwh', quality='quality',
        price='cvp', rule="'Res. 400/2025'", counterparty="'CAMMESA'"
    ) }}
from {{ ref('hourly_rent') }}
