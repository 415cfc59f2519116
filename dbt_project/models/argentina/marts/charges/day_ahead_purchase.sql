select
    {{ term(
        party='agent', node='node', start='start', detail=figure('bid_price'), quantity='-mwh', price='price',
        rule="'Res. 545/99 §3.2.4.9'"
    ) }}
from {{ ref('day_ahead') }}
where side = 'buy' and mwh > 0
