select
    {{ term(
        party='agent', unit='unit', node='node', start='start', quantity='mwh', price=0, quality='quality',
        parameters="['order_tolerance']", rule="'Res. 545/99 §3.4.2'"
    ) }}
from {{ ref('order_excess') }}
where mwh > 0
