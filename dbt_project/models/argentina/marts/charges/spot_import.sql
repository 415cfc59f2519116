select
    {{ term(
        party='agent', node='node', start='start', detail='operation', quantity='mwh', price='price', quality='quality',
        rule="'Res. 545/99 Anexo 30 §5.2.3'"
    ) }}
from {{ ref('border_flows') }}
where direction = 'import' and not is_firm and mwh <> 0
