-- One term per unit, holder and paid interval: its medium-term reserve at $PPAD at its node (Anexo 37 §8.6).
{{ config(meta={'needs': ['reserve_assignments']}) }}
{{ earned('medium_term') }}
