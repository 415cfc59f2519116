{{ config(meta={'needs': ['reserve_assignments', 'reserve_requirements']}) }}
{{ earned('ten_minute') }}
