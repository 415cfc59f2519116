with firm as (
    select
        contracts.*,
        flows.agent,
        flows.node,
        flows.nominated_mwh,
        flows.mwh,
        agents.kind as agent_kind
    from {{ ref('contract_intervals') }} as contracts
    inner join
        {{ ref('border_flows') }} as flows
        on contracts.contract = flows.operation and contracts.start = flows.start and flows.is_firm
    inner join {{ source('inputs', 'agents') }} as agents on flows.agent = agents.agent
),

months as (
    select
        agent,
        agent_kind,
        node,
        contract,
        direction,
        sum(mwh) as mwh,
        max(value) as peak_mw,
        max(firm_mw) as firm_mw,
        min(coalesce(backed_mw, 0)) as backed_mw,
        coalesce(max(monthly_mwh), {{ times('coalesce(max(firm_mw), max(value))', hours_in_month()) }}) as stated_mwh
    from firm
    group by agent, agent_kind, node, contract, direction
),

spare as (
    select
        agent,
        node,
        least(transferable_import_mw, transferable_export_mw) as mw
    from {{ ref('capacity_holders') }}
    union all
    select
        months.agent,
        months.node,
        -sum(coalesce(months.firm_mw, months.peak_mw)) as mw
    from months
    inner join {{ ref('interconnection_terms') }} as terms on months.node = terms.node
    anti join {{ ref('capacity_holders') }} as holders on months.node = holders.node and months.agent = holders.agent
    group by months.agent, months.node
),

weeks as (
    select
        agent,
        contract,
        cast(date_trunc('week', start) as date) as week_start,
        sum({{ energy_of('weekly_mw') }}) as stated_mwh,
        sum(nominated_mwh) as mwh
    from firm
    where weekly_mw is not null
    group by agent, contract, week_start
),

programmes as (
    select
        border,
        start,
        sum(programmed_mwh) as mwh,
        any_value(border_deviation_mwh) as deviation_mwh
    from {{ ref('border_flows') }}
    group by border, start
),

borders as (
    select
        energy.party as agent,
        energy.start,
        abs(coalesce(programmes.deviation_mwh, energy.mwh)) as off_mwh,
        {{ times('coalesce(programmes.mwh, 0)', parameter('border_tolerance')) }} as allowed_mwh
    from {{ ref('energy') }} as energy
    inner join
        {{ source('inputs', 'agents') }} as agents
        on energy.party = agents.agent and agents.kind in ('foreign', 'trader')
    left join programmes on energy.party = programmes.border and energy.start = programmes.start
    where agents.kind = 'foreign' or programmes.mwh > 0
),

worst as (
    select * from borders
    qualify row_number() over (partition by agent order by off_mwh = 0, off_mwh - allowed_mwh desc, start asc) = 1
)

select
    {{ requirement(
        'monthly_energy', 'Anexo 30 §4.1.1', 'mwh', 'at most',
        times('stated_mwh', one_plus(parameter('border_tolerance'))), 'MWh', subject='contract'
    ) }}
from months
union all
select
    {{ requirement(
        'nominated_power', 'Anexo 30 §4.1.1', 'peak_mw', 'at most', 'firm_mw', 'MW', subject='contract'
    ) }}
from months
where firm_mw is not null
union all
select
    {{ requirement(
        'backed_import', 'Anexo 38 §3.1', 'backed_mw', 'at least', 'coalesce(firm_mw, peak_mw)', 'MW', subject='contract'
    ) }}
from months
where agent_kind = 'distributor' and direction = 'import'
union all
select
    {{ requirement(
        'weekly_deviation', 'Anexo 30 §5.1.4', 'abs(mwh - stated_mwh)', 'at most',
        times('stated_mwh', parameter('renomination_tolerance')), 'MWh', subject="concat_ws(' ', contract, week_start)"
    ) }}
from weeks
union all
select
    {{ requirement(
        'border_deviation', 'Anexo 30 §7.1', 'off_mwh', 'at most', 'allowed_mwh', 'MWh', subject=stamp('start')
    ) }}
from worst
union all
select
    {{ requirement(
        'spare_firm_transport', 'Anexo 30 §8.3.6.2', 'mw', 'at least', 0, 'MW', subject='node'
    ) }}
from spare
