with weighed as (
    select
        agent,
        amount as weight,
        {{ cents(optional_parameter('committee_budget')) }} as total,
        true as everyone
    from {{ ref('transactions') }}
)

select
    {{ term(
        'agent', '-share', 1, "'ROME art. 84'", parameters="['committee_budget', 'basic_energy_price', 'basic_peak_price']",
        counterparty="'COMMITTEE'"
    ) }}
from ({{ shared_in_cents('weighed', 'everyone') }})
where share <> 0
