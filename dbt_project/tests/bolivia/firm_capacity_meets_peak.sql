-- Firm capacity covers the peak. Where it cannot, consumers still buy all of theirs, and the excess is tariff income
-- (ROME arts. 59, 80).
{{ config(severity='warn', meta={'table': 'unit_capacity'}) }}
select format('Firm capacity covers as little as {:.1f} % of the peak.', 100.0 * min(peak_share)) as message
from {{ source('solved', 'assigned_capacity') }}
having min(peak_share) < 1
