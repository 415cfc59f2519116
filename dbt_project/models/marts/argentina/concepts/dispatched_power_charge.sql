-- One term per consumer and price: its demand in the paid hours (§2.5.3.2.3). Others move a supply contract's part to
-- its seller (§4.11), and credit the medium-term pay of cold reserve that it bought (§2.5.2.4).
{{ config(meta={'needs': ['reserve_assignments', 'reserve_requirements', 'power_prices']}) }}
{{ charged('dispatched_power') }}
union all
{{ earnings("is_credit and service in ('medium_term', 'called_base')") }}
