-- One term per unit, holder, kind of regulation and paid interval: its reserve at $PPAD at its node (Anexo 36 §6.4.2).
{{ config(meta={'needs': ['reserve_assignments', 'reserve_requirements']}) }}
{{ earned('regulating') }}
