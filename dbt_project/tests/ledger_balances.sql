-- The amounts add up to zero.
{{ config(meta={'table': 'ledger'}) }}
select format('The ledger adds up to {}.', sum(amount)) as message
from {{ ref('ledger') }}
having sum(amount) <> 0
