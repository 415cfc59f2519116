{{ config(meta={'needs': ['reserve_assignments', 'reserve_requirements', 'power_prices']}) }}
{{ charged('services') }}
