with cuts as (
    {{ with_agent_kind('supply_cuts') }}
),

offers as (
    {{ with_agent_kind('interruptible_power') }}
)

{{ problems(
    'cuts', "(cause = 'network') <> (agent is not null) or (cause <> 'generation' and area is not null)",
    '$$This {} row names the wrong place.$$', 'cause',
    '$$Name an agent for network, an area or none for generation, and neither for spill.$$'
) }}
union all
{{ problems(
    'cuts', 'agent_kind not in ' ~ consumers(), '$${} is cut, but is not a consumer.$$', 'agent',
    '$$Name the one whose demand is cut.$$'
) }}
union all
{{ problems(
    'offers', "agent_kind <> 'large_user'", '$${} is interruptible, but is not a large user.$$', 'agent',
    '$$Remove it, or correct its kind in agents.$$'
) }}
