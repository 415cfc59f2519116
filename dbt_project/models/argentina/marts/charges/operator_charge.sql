{% set quantity %}-greatest(share, {{ optional_parameter('operator_minimum_charge') }}){% endset %}
{% set rule %}if({{ shares_budget_by_money() }}, 'Capítulo 4 §4.12.4.3', 'Res. 545/99 §2.9'){% endset %}
select
    {{ term(
        party='agent', quantity=quantity, price=1, parameters="['operator_budget', 'operator_minimum_charge']",
        rule=rule, counterparty="'OPERATOR_ACCOUNT'"
    ) }}
from {{ ref('operator_shares') }}
