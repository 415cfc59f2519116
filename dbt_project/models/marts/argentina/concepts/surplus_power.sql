-- One term per unit, holder and week: its available power that no reserve takes (Anexo 39 §6.3).
{{ config(meta={'needs': ['reserve_assignments', 'reserve_requirements']}) }}
{{ earned('surplus') }}
