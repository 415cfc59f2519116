{{ config(meta={'needs': ['reserve_assignments']}) }}
{{ earned('medium_term') }}
