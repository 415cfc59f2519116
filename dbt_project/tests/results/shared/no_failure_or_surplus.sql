{{ config(severity='warn', meta={'table': 'area_dispatch'}) }}
{% for column, text in [
    ('failure_mw', '$$At {} {} needs {} MW of failure machines.$$'),
    ('curtailed_mw', '$$At {} {} cannot use {} MW of metered generation.$$'),
    ('missing_reserve_mw', '$$At {} {} lacks {} MW of spinning reserve.$$'),
] %}
    select format({{ text }}, {{ stamp('start') }}, area, {{ figure(column) }}) as message
    from {{ source('solved', 'area_dispatch') }}
    where {{ column }} > 0
    {{ 'union all' if not loop.last }}
{% endfor %}
