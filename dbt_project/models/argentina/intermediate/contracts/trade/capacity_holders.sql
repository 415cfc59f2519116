with months as (
    select
        steps.ahead,
        {{ month('month_start') }} + to_months(steps.ahead) as start
    from (select unnest(range({{ whole('transfer_months') }})) as ahead) as steps
),

contracts as (
    select
        borders.node,
        months.ahead,
        contracts.contract,
        borders.agent = contracts.seller as is_import,
        if(is_import, contracts.buyer, contracts.seller) as agent,
        coalesce(max(terms.firm_mw), max(contracts.value)) as contracted_mw,
        greatest(max(terms.committed_mw), contracted_mw) as committed_mw
    from {{ source('inputs', 'contracts') }} as contracts
    inner join
        {{ source('inputs', 'agents') }} as borders
        on borders.kind = 'foreign' and borders.agent in (contracts.seller, contracts.buyer)
    inner join months on contracts.valid_from < months.start + interval 1 month and contracts.valid_to > months.start
    left join
        {{ source('inputs', 'contract_terms') }} as terms
        on contracts.contract = terms.contract and {{ within('months.start', 'terms') }}
    group by borders.node, months.ahead, contracts.contract, borders.agent, contracts.seller, contracts.buyer
),

monthly as (
    select
        holders.node, holders.agent, months.ahead,
        {% for way, condition in [('import', 'contracts.is_import'), ('export', 'not contracts.is_import')] %}
            coalesce(sum(contracts.committed_mw) filter (where {{ condition }}), 0) as committed_{{ way }}_mw,
            coalesce(sum(contracts.contracted_mw) filter (where {{ condition }}), 0) as contracted_{{ way }}_mw,
        {% endfor %}
        holders.import_mw, holders.export_mw, holders.initial_mw, holders.file, holders.line
    from {{ source('inputs', 'firm_transport') }} as holders
    cross join months
    left join
        contracts
        on holders.node = contracts.node and holders.agent = contracts.agent and months.ahead = contracts.ahead
    where {{ touches_month('holders') }}
    group by all
),

held as (
    select
        node, agent, import_mw, export_mw, import_mw + export_mw as mw, coalesce(initial_mw, 0) as initial_mw,
        {% for way in ['import', 'export'] %}
            {% set transferable_mw %}{{ way }}_mw - arg_min(committed_{{ way }}_mw, ahead){% endset %}
            {{ six_places(transferable_mw) }} as transferable_{{ way }}_mw,
            {% set temporary_mw %}min(committed_{{ way }}_mw - contracted_{{ way }}_mw){% endset %}
            {{ six_places(temporary_mw) }} as temporary_{{ way }}_mw,
        {% endfor %}
        file, line
    from monthly
    group by node, agent, import_mw, export_mw, initial_mw, file, line
)

select
    held.*,
    {% set unheld_mw %}greatest(2 * terms.capacity_mw - sum(held.mw) over (partition by held.node), 0){% endset %}
    {{ apportioned(unheld_mw, 'held.mw', 'held.node', 'held.agent') }} as unassigned_mw
from held
inner join {{ ref('interconnection_terms') }} as terms on held.node = terms.node
