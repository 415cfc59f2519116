-- One term per consumer: its maximum requirement at its area's price of the associated services (§2.5.3.4.3). Others
-- move an agreed part to a seller (§4.13.1).
{{ config(meta={'needs': ['reserve_assignments', 'reserve_requirements', 'power_prices']}) }}
{{ charged('services') }}
