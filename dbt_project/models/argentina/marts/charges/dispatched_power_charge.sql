{{ charged('dispatched_power') }}
union all
{{ earnings("is_credit and service in ('medium_term', 'called_base')") }}
