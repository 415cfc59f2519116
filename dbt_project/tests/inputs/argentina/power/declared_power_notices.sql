{{ config(severity='warn') }}
{% set is_consumer = 'agent in (select agent from ' ~ ref('declared_power') ~ ')' %}
{{ problems(
    ref('declared_power'), 'stated_mw < forecast_mw and (' ~ has_power_charges() ~ ' or ' ~ is_given('contracts') ~ ')',
    '$${} declares {} MW, below its forecast peak of {} MW in the paid hours, which is used instead.$$',
    'agent, ' ~ figure('stated_mw') ~ ', ' ~ figure('forecast_mw'),
    '$$If that is not meant, correct declared_mw or the forecast (§2.5.1.1).$$'
) }}
union all
{{ problems(
    source('inputs', 'agent_months'), is_this_month('month') ~ ' and declared_mw > 0 and not ' ~ is_consumer,
    '$${} is not a consumer, so its declared power is not used.$$', 'agent',
    '$$Remove it, or correct its kind in agents.$$'
) }}
union all
{{ first_problems(
    rows_of_month('agent_forecasts'), 'agent',
    'not ' ~ is_consumer ~ ' and agent not in (select buyer from ' ~ source('inputs', 'contracts')
    ~ ') and agent not in (select agent from ' ~ source('inputs', 'flexible_demand') ~ ')',
    '$${} is not a consumer, so its forecast is not used.$$', 'agent', '$$Remove it, or correct its kind in agents.$$'
) }}
