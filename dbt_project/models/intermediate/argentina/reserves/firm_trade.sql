-- One row per firm import or export: its contracted power in the month, and the part that the market's reserves back
-- (Anexo 30 §5.3, Anexo 38 §3.1).
{{ config(meta={'needs': ['contracts']}) }}
select
    contract,
    direction,
    if(direction = 'import', buyer, seller) as agent,
    max(coalesce(firm_mw, value)) as contracted_mw,
    least(max(coalesce(backed_mw, 0)), contracted_mw) as backed_mw
from {{ ref('contract_intervals') }}
where direction is not null
group by all
