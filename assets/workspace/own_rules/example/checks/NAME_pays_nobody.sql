-- $on_checks
select party || ' $fault' as message
from {{ ref('$name') }}
group by party
having sum(amount) > 0
