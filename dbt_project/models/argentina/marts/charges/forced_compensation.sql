{% set parameter_names %}
    case
        when item = 'power' then ['power_price', 'agreement_whole_unit_share']
        when restriction is not null and not has_agreement then ['forced_uplift']
        else []
    end
{% endset %}
{% set rule %}
    'Res. 545/99 ' || case
        when cause = 'unplanned' then '§3.3.3'
        when restriction is null then 'Anexo 14 §7'
        when not has_agreement then 'Anexo 14 §4.3'
        when item = 'energy' then 'Anexo 14 §3.5.3'
        else 'Anexo 14 §3.4'
    end
{% endset %}
select
    {{ term(
        party='agent', unit='unit', node='node', start='start', detail="concat_ws(' ', item, restriction, cause, fuel)",
        quantity='quantity', price='price', factor='factor', quality='quality', parameters=parameter_names, rule=rule,
        counterparty="if(restriction is null, 'POWER_FUND', 'FORCED_GENERATION_ACCOUNT')"
    ) }}
from {{ ref('forced_costs') }}
where not is_bilateral
