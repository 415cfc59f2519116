select
    {{ term(
        party='agent', unit='unit', node='node', start='start', quantity='mwh', price='price', factor='efficiency',
        parameters="['secondary_maximum_share', 'exhausting_deviation', 'least_efficiency']",
        rule="'Res. 545/99 Anexo 23 §10.1'", counterparty="'POWER_FUND'"
    ) }}
from {{ ref('secondary_pay') }}
