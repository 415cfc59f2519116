{{ config(severity='warn', meta={'table': 'area_dispatch'}) }}
{% for column, text in [
    ('failure_mw', 'needs {} MW of failure machines'),
    ('curtailed_mw', 'cannot use {} MW of metered generation'),
    ('missing_reserve_mw', 'lacks {} MW of spinning reserve'),
] %}
    select format('At {} {} {{ text }}.', {{ stamp('start') }}, area, {{ figure(column) }}) as message
    from {{ source('solved', 'area_dispatch') }}
    where {{ column }} > 0
    {{ 'union all' if not loop.last }}
{% endfor %}
