{% set months = 'select month from ' ~ ref('capacity_months') %}
with peaks as (
    select * from ({{ given_peaks(months) }})
    where node is not null
),

unlisted as (
    select
        min(peaks.file) as file,
        min(peaks.line) as line,
        demand.agent,
        demand.node
    from (
        select distinct
            agent,
            node
        from {{ ref('consumption') }}
        where mwh > 0
    ) as demand
    inner join peaks on demand.agent = peaks.agent and {{ is_this_month('peaks.month') }}
    group by demand.agent, demand.node
    having not bool_or(peaks.node = demand.node)
)

{{ problems(
    'peaks', 'true qualify line > min(line) over (partition by month, agent, node)',
    '$${} has two peaks at {}, which is its own node and so the one that an empty node stands for.$$', 'agent, node',
    '$$Give one row for each of its nodes, or one row with no node for all of them.$$'
) }}
union all
{{ problems(
    'unlisted', 'true',
    '$${} is metered at {}, and has no peak there.$$', 'agent, node',
    '$$Add a row for that node, even if its peak is 0 (ROME art. 73).$$'
) }}
