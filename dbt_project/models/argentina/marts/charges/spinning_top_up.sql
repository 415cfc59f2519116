{{ config(meta={'needs': ['reserve_assignments']}) }}
{{ earned('top_up') }}
