-- One term per unit, holder and paid interval: its four-hour reserve as it bid, or what a failure forfeits (later Anexo
-- 36 §6.3.6).
{{ config(meta={'needs': ['reserve_assignments', 'reserve_requirements']}) }}
{{ earned('four_hour') }}
