-- One term per large user. A rule sees only the rows of power_bought that are of the month.
select
    {{ term(
        party='agent',
        quantity='-mw_hrp',
        price=times(parameter('power_charge_price'), parameter('exchange_rate')),
        factor=parameter('kp'),
        rule="'Res. 400/2025'",
        counterparty="'CAMMESA'"
    ) }}
from {{ source('inputs', 'power_bought') }}
