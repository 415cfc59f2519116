with highest as (
    select * from {{ ref('system_load') }}
    order by mw desc, start asc
    limit 1
),

metered as (
    select
        demand.agent,
        demand.node,
        {{ power('sum(if(demand.start = highest.start, greatest(demand.mwh, 0), 0))') }} as coincident_mw,
        sum(greatest(demand.mwh, 0)) as mwh
    from {{ ref('consumption') }} as demand
    cross join highest
    group by demand.agent, demand.node
),

placed as (
    {% set this_month %}select {{ first_day() }} as month{% endset %}
    select
        given.month,
        given.agent,
        given.line,
        given.mw,
        coalesce(given.node, metered.node, agents.node) as node,
        coalesce(given.interruptible_mw, 0) as interruptible_mw,
        coalesce(metered.coincident_mw, 0) as coincident_mw,
        coalesce(if({{ sum_over('metered.coincident_mw', 'given.agent') }} > 0, metered.coincident_mw, metered.mwh), 0)
            as weight
    from ({{ given_peaks(this_month) }}) as given
    inner join {{ source('inputs', 'agents') }} as agents on given.agent = agents.agent
    left join metered on given.agent = metered.agent and metered.node = coalesce(given.node, metered.node)
),

shared as (
    select
        *,
        {{ share_by('weight', 'agent, line') }} as node_share
    from placed
)

select
    shared.month,
    shared.agent,
    shared.node,
    {{ exact(scaled('shared.mw', 'shared.node_share')) }} as billed_mw,
    {{ six_places(scaled('shared.interruptible_mw', 'shared.node_share')) }} as interruptible_mw,
    shared.coincident_mw,
    highest.mw as system_mw
from shared
cross join highest
