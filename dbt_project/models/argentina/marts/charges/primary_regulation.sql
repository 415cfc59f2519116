with items as (
    select
        agent,
        unit,
        node,
        start,
        to_area as detail,
        assigned_mwh - obliged_mwh as mwh,
        price,
        '§9.1.3' as article
    from {{ ref('primary_pay') }}
    union all
    select
        unnest([pay.agent, agreed.seller]) as agent,
        pay.unit,
        pay.node,
        pay.start,
        null as detail,
        unnest([pay.obliged_mwh, -pay.obliged_mwh]) as mwh,
        pay.price,
        '§9.1.4' as article
    from {{ ref('primary_pay') }} as pay
    inner join
        {{ source('inputs', 'primary_agreements') }} as agreed
        on pay.unit = agreed.unit and {{ within('pay.start', 'agreed') }}
)

select
    {{ term(
        party='agent', unit='unit', node='node', start='start', detail='detail', quantity='mwh', price='price',
        parameters="['primary_impact_factor', 'failure_1_cost']", rule="'Res. 545/99 Anexo 23 ' || article",
        counterparty="'POWER_FUND'"
    ) }}
from items
where mwh <> 0
