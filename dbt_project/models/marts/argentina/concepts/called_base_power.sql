-- One term per unit and paid interval of a day on which it was called: $PPAD for what has no base pay (later Anexo 36
-- §6.3.3).
{{ config(meta={'needs': ['reserve_calls']}) }}
{{ earned('called_base') }}
