select
    {{ term(
        party="'QUALITY_FUND'", node='flows.node', start='flows.start', detail='flows.operation', quantity='flows.mwh',
        price='prices.price - flows.price', quality='flows.quality', rule="'Res. 545/99 Anexo 30 §5.2.3'"
    ) }}
from {{ ref('border_flows') }} as flows
left join {{ ref('prices') }} as prices on flows.node = prices.node and flows.start = prices.start
where flows.direction = 'import' and not flows.is_firm and flows.mwh <> 0
