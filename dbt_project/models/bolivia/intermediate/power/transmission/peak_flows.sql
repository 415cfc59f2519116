with hourly as (
    select
        flows.node,
        least(flows.transmitter, flows.receiver) as one_grid,
        greatest(flows.transmitter, flows.receiver) as other_grid,
        sum(if(flows.transmitter < flows.receiver, flows.peak_mw, -flows.peak_mw)) as mw
    from {{ source('inputs', 'boundary_flows') }} as flows
    inner join {{ ref('hours') }} as hours on {{ within('hours.start', 'flows') }}
    where flows.peak_mw is not null and {{ is_given_now('peak_demand') }}
    group by flows.node, one_grid, other_grid, hours.start
)

select
    {{ first_day() }} as month,
    node,
    one_grid as transmitter,
    other_grid as receiver,
    {{ six_places(mean('mw')) }} as mw
from hourly
group by node, one_grid, other_grid
union all by name
select
    month,
    node,
    transmitter,
    receiver,
    mw
from {{ source('inputs', 'earlier_peak_flows') }}
