-- One term per unit, holder and paid interval of a working day: its reliability reserve, or what a failure forfeits
-- (later Anexo 36 §6.3.7).
{{ config(meta={'needs': ['reserve_assignments', 'reserve_requirements']}) }}
{{ earned('reliability') }}
