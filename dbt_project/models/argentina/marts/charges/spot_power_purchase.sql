select
    {{ term(
        party='agent', unit='unit', node='node', start='start', detail='detail', quantity='-mwh', price='price',
        factor='adaptation_factor', quality='quality', parameters="['power_price']", rule="'Res. 545/99 §2.5.3.2.3'",
        counterparty="'POWER_FUND'"
    ) }}
from {{ ref('spot_power') }}
