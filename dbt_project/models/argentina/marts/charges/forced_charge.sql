{% set rule %}
    'Res. 545/99 ' || case
        when has_agreement then 'Anexo 14 §3.4'
        when kind = 'voltage' then '§2.8'
        else 'Anexo 14 §4.3'
    end
{% endset %}
select
    {{ term(
        party='agent', detail="concat_ws(' ', item, restriction, unit)", quantity='-share', price=1, rule=rule,
        counterparty="'FORCED_GENERATION_ACCOUNT'"
    ) }}
from {{ ref('forced_shares') }}
where not is_bilateral and share <> 0
