-- One term per unit, holder and paid interval: its contingent reserve at the week's price at its node (§3.5.3.2).
{{ config(meta={'needs': ['reserve_assignments', 'reserve_requirements']}) }}
{{ earned('contingent') }}
