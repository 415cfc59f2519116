select
    border as party,
    start,
    {{ power("sum(if(direction = 'import', mwh, -mwh))") }} as mw
from {{ ref('border_programme') }}
where {{ is_programme() }}
group by border, start
