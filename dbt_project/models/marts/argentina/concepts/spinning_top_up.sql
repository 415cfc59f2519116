-- One term per unit and holder: what its short-term pay lacks of its foreseen spinning reserve's worth (Anexo 37 §9.3).
{{ config(meta={'needs': ['reserve_assignments']}) }}
{{ earned('top_up') }}
