select
    contracts.buyer as agent,
    contracts.contract,
    date_diff('month', min(contracts.valid_from), max(contracts.valid_to)) as months
from {{ source('inputs', 'contracts') }} as contracts
inner join {{ source('inputs', 'agents') }} as agents on contracts.buyer = agents.agent
where
    agents.kind = 'distributor'
    and contracts.contract in (select held.contract from {{ ref('contract_intervals') }} as held)
group by contracts.buyer, contracts.contract
having
    not bool_or({{ is_in_month_folder('contracts.file') }})
    or min(contracts.valid_from) < {{ month('month_start') }}
    or max(contracts.valid_to) > {{ month('month_end') }}
