-- A check selects a message for each fault. A fault keeps the draft from being issued.
select party || ' is paid by the fee, which should only charge.' as message
from {{ ref('$name') }}
group by party
having sum(amount) > 0
