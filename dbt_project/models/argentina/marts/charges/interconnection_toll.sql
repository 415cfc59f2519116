select
    {{ term(
        party='agent', node='node', start='start', detail="concat_ws(' ', node, agreed_with)", quantity='mwh',
        price='price', parameters="if(agreed_with is null, ['least_utilisation', 'free_capacity_use'], [])",
        rule="'Res. 545/99 Anexo 30 §8.3.7'", counterparty="'INTERCONNECTION_ACCOUNT'"
    ) }}
from {{ ref('toll_use') }}
