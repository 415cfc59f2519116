-- One term per unit and interval: the secondary reserve that it really had, at PRS, by the efficiency (Anexo 23 §10.1).
{{ config(meta={'needs': ['reserve_assignments', 'reserve_requirements']}) }}
select
    {{ term(
        party='agent', unit='unit', node='node', start='start', quantity='mwh', price='price', factor='efficiency',
        parameters="['secondary_maximum_share', 'exhausting_deviation', 'least_efficiency']",
        rule="'Res. 545/99 Anexo 23 §10.1'", counterparty="'POWER_FUND'"
    ) }}
from {{ ref('secondary_pay') }}
