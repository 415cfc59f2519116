-- $on_checks
select party || ' is paid by the fee, which should only charge.' as message
from {{ ref('$name') }}
group by party
having sum(amount) > 0
