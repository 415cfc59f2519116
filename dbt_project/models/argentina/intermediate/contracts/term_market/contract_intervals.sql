select
    contracts.contract,
    contracts.unit,
    intervals.start,
    contracts.kind,
    contracts.value,
    contracts.priority,
    contracts.weekly_mw,
    contracts.seller,
    contracts.buyer,
    sellers.node as seller_node,
    buyers.node as buyer_node,
    case when sellers.kind = 'foreign' then 'import' when buyers.kind = 'foreign' then 'export' end as direction,
    if(direction is null and contracts.kind <> 'reserve', coalesce(terms.supply, 'unguaranteed'), 'guaranteed')
        as supply,
    calls.contract is not null as is_called,
    terms.energy_price,
    terms.power_price,
    terms.penalty_price,
    terms.demand,
    terms.tolerance,
    terms.interruptible_mw,
    terms.interruptible_share,
    terms.reference_node,
    terms.seller_takes_surplus,
    terms.firm_mw,
    terms.committed_mw,
    terms.monthly_mwh,
    terms.backed_mw,
    terms.seller_takes_reserve,
    terms.seller_takes_services,
    contracts.file,
    contracts.line
from {{ source('inputs', 'contracts') }} as contracts
inner join {{ ref('intervals') }} as intervals on {{ holds_in('intervals', 'contracts') }}
left join {{ source('inputs', 'agents') }} as sellers on contracts.seller = sellers.agent
left join {{ source('inputs', 'agents') }} as buyers on contracts.buyer = buyers.agent
left join {{ source('inputs', 'contract_terms') }} as terms
    on contracts.contract = terms.contract and {{ within('intervals.start', 'terms') }}
left join {{ source('inputs', 'contract_calls') }} as calls
    on contracts.contract = calls.contract and {{ within('intervals.start', 'calls') }}
