-- One term per large user and spot interval. Energy that is taken is negative, and so is an amount that is charged.
select
    {{ term(
        party='agent', node='node', start='start', quantity='mwh', quality='quality',
        price=parameter('operating_cost_recovery_price'), rule="'Res. 400/2025'", counterparty="'CAMMESA'"
    ) }}
from {{ ref('large_user_demand') }}
