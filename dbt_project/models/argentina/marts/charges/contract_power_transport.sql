select
    {{ term(
        party='legs.agent', unit='legs.unit', node='legs.node', start='legs.start', detail='legs.detail',
        quantity='legs.mwh', price='paid.price', factor='(nodes.adaptation_factor - 1)', quality='legs.quality',
        parameters="['power_price']", rule="'Capítulo 4 §4.12.3.1'", counterparty="'POWER_FUND'"
    ) }}
from {{ ref('transport_legs') }} as legs
inner join {{ ref('paid_intervals') }} as paid on legs.start = paid.start
left join {{ source('inputs', 'nodes') }} as nodes on legs.node = nodes.node
where {{ in_force('ar-2002') }}
