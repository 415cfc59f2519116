-- One term per unit, holder and interval: its ten-minute reserve, or what a failure forfeits (Anexo 36 §6.4.4; later
-- §6.3.4).
{{ config(meta={'needs': ['reserve_assignments', 'reserve_requirements']}) }}
{{ earned('ten_minute') }}
