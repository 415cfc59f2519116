{{ config(severity='warn', meta={'not_for': ['programme', 'results']}) }}
with stated as (
    select
        agent,
        file
    from {{ source('inputs', 'agent_months') }}
    where month = {{ month('month_start') }} - interval 1 month and traded_mwh is not null
)

select
    (select min(stated.file) from stated) as file,
    null as line,
    format(
        $$Agents with no volume in the month before take no share of the operator's budget: {} in all, from {} on.$$,
        count(*), min(agents.agent)
    ) as cause,
    $$Give each its traded_mwh, if only as 0 (§2.9).$$ as remedy
from {{ source('inputs', 'agents') }} as agents
anti join stated as own on agents.agent = own.agent
where
    agents.kind not in ('foreign', 'non_agent', 'transmitter') and exists (select 1 from stated)
    and {{ optional_parameter('operator_budget') }} is not null and not {{ shares_budget_by_money() }}
    and not {{ is_given('earlier_volumes') }}
having count(*) > 0
