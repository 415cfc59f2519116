with billed as (
    select
        *,
        {{ share_by('billed_mw', 'month, agent') }} as billed_share
    from {{ source('inputs', 'earlier_peak_buyers') }}
),

months as (
    select distinct month from billed
),

at_peak as (
    select * from billed
    qualify rank() over (order by system_mw desc, month asc) = 1
),

finals as (
    select * from ({{ given_peaks('select month from months') }})
    where final_mw is not null
),

stated as (
    select
        month,
        agent,
        node,
        final_mw as mw
    from finals
    where node is not null
    union all
    select
        months.month,
        at_peak.agent,
        at_peak.node,
        at_peak.coincident_mw as mw
    from at_peak
    cross join months
    anti join finals on months.month = finals.month and at_peak.agent = finals.agent and at_peak.node = finals.node
),

elsewhere as (
    select
        stated.month,
        stated.agent,
        sum(stated.mw) as mw
    from stated
    anti join billed on stated.month = billed.month and stated.agent = billed.agent and stated.node = billed.node
    group by stated.month, stated.agent
),

placed as (
    select
        billed.*,
        coalesce(stated.mw, 0) + {{ scaled('coalesce(elsewhere.mw, 0)', 'billed.billed_share') }} as mw
    from billed
    left join stated on billed.month = stated.month and billed.agent = stated.agent and billed.node = stated.node
    left join elsewhere on billed.month = elsewhere.month and billed.agent = elsewhere.agent
),

shared as (
    select
        *,
        if({{ sum_over('mw', 'month, agent') }} = 0, billed_share, {{ share_by('mw', 'month, agent') }}) as node_share
    from placed
)

select
    shared.month,
    shared.agent,
    shared.node,
    shared.billed_mw,
    shared.interruptible_mw,
    shared.coincident_mw,
    shared.system_mw,
    {% set node_mw %}coalesce({{ scaled('whole.final_mw', 'shared.node_share') }}, shared.mw){% endset %}
    {{ exact(node_mw) }} as mw
from shared
left join finals as whole on shared.month = whole.month and shared.agent = whole.agent and whole.node is null
