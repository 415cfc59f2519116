-- One row per month that is settled and boundary: what passes between two grids at the peak (ROME art. 80).
select
    {{ first_day() }} as month,
    flows.node,
    flows.transmitter,
    flows.receiver,
    {{ six_places(mean('flows.peak_mw')) }} as mw
from {{ source('inputs', 'boundary_flows') }} as flows
where {{ touches_month('flows') }} and flows.peak_mw is not null and {{ is_given_now('peak_demand') }}
group by flows.node, flows.transmitter, flows.receiver
union all by name
select
    month,
    node,
    transmitter,
    receiver,
    mw
from {{ source('inputs', 'earlier_peak_flows') }}
