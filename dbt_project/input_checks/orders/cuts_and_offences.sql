{{ config(meta={'needs': ['supply_cuts', 'interruptible_power', 'offences']}) }}
with cuts as (
    {{ with_agent_kind('supply_cuts') }}
),

offers as (
    {{ with_agent_kind('interruptible_power') }}
)

{{ problems(
    'cuts', "(cause = 'network') <> (agent is not null) or (cause <> 'generation' and area is not null)",
    'This {} row names the wrong place.', 'cause',
    'Name an agent for network, an area or none for generation, and neither for spill.'
) }}
union all
{{ problems(
    'cuts', 'agent_kind not in ' ~ consumers(), '{} is cut, but is not a consumer.', 'agent',
    'Name the one whose demand is cut.'
) }}
union all
{{ problems(
    'offers', "agent_kind <> 'large_user'", '{} is interruptible, but is not a large user.', 'agent',
    'Remove it, or correct its kind in agents.'
) }}
union all
{{ problems(
    source('inputs', 'offences'),
    "kind <> 'flexible_demand' and cost is null and " ~ is_this_month("date_trunc('month', date)"),
    'The default of {} has no cost.', 'agent', 'Give the cost of the reserves that it was spared (Anexo 38 §2.6).'
) }}
