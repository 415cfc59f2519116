{{ config(meta={'row_by_row': true}) }}
select
    units.file,
    units.line,
    format($${} is also the code of another agent, so a meter could not tell them apart.$$, units.unit) as cause,
    $$Rename one of them.$$ as remedy
from {{ source('inputs', 'units') }} as units
inner join {{ source('inputs', 'agents') }} as agents on units.unit = agents.agent and units.agent <> agents.agent
union all
select
    file,
    line,
    format($${} is the ledger's code for one of the market's own accounts.$$, agent) as cause,
    $$Give the agent another code.$$ as remedy
from {{ source('inputs', 'agents') }}
where agent in (select funds.fund from {{ source('inputs', 'funds') }} as funds)
