-- One term per unit, holder and interval: its cold reserve, or what a failure forfeits (Anexo 36 §6.5; later §6.3.5).
{{ config(meta={'needs': ['reserve_assignments', 'reserve_requirements']}) }}
{{ earned('cold') }}
