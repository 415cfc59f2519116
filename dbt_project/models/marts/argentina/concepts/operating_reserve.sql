-- One term per unit, holder and interval: its operating reserve, or what a failure forfeits (Anexo 36 §6.4.3; later
-- §6.3.3).
{{ config(meta={'needs': ['reserve_assignments', 'reserve_requirements']}) }}
{{ earned('operating') }}
