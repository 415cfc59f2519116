select
    contract,
    direction,
    if(direction = 'import', buyer, seller) as agent,
    max(coalesce(firm_mw, value)) as contracted_mw,
    least(max(coalesce(backed_mw, 0)), contracted_mw) as backed_mw
from {{ ref('contract_intervals') }}
where direction is not null
group by all
