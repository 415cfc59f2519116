{{ config(meta={'needs': ['reserve_assignments', 'reserve_requirements']}) }}
{{ earned('contingent') }}
