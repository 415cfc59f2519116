select
    unit,
    agent,
    node
from {{ source('inputs', 'units') }}
where technology in ('TG', 'TV', 'CC', 'DI')
