{{ config(meta={'needs': ['reserve_calls']}) }}
{{ earned('called_base') }}
