{{ config(meta={'needs': ['reserve_assignments', 'reserve_requirements', 'power_prices']}) }}
{{ charged('dispatched_power') }}
union all
{{ earnings("is_credit and service in ('medium_term', 'called_base')") }}
