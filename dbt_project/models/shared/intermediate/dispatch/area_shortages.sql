with minutes as (
    select
        spans.area as region,
        unnest(range({{ first_in_month('spans') }}, {{ end_in_month('spans') }}, interval 1 minute)) as minute,
        spans.mw
    from {{ source('inputs', 'shortages') }} as spans
    where {{ touches_month('spans') }} and {{ is_dispatched() }}
),

lacking as (
    select
        region,
        minute,
        {{ interval_of('minute') }} as start,
        sum(mw) as mw
    from minutes
    group by region, minute
),

demand as (
    select
        region,
        start,
        sum(demand_mw) as mw
    from {{ ref('area_demand') }}
    group by region, start
),

-- The first failure machine that is deep enough, and the last for anything deeper.
priced as (
    select
        lacking.region,
        lacking.start,
        time_bucket(interval 15 minute, lacking.minute) as quarter,
        min(steps.cost) as cost
    from lacking
    inner join demand on lacking.region = demand.region and lacking.start = demand.start
    inner join {{ ref('failure_steps') }} as steps on steps.date = cast(lacking.start as date)
    where steps.depth = 1 or lacking.mw <= {{ scaled('demand.mw', 'steps.depth') }}
    group by lacking.region, lacking.start, lacking.minute
),

affected as (
    select distinct
        region,
        start
    from priced
),

quarters as (
    select
        affected.region,
        affected.start,
        unnest(range(affected.start, affected.start + to_minutes({{ interval_minutes() }}), interval 15 minute))
            as quarter
    from affected
),

readings as (
    select
        channels.party,
        channels.node,
        channels.direction,
        measured.start,
        {{ times('measured.kwh', 'channels.multiplier') }} as kwh
    from {{ source('inputs', 'readings') }} as measured
    inner join {{ ref('meter_coverage') }} as channels on {{ is_read_by('measured', 'channels') }}
    where measured.start in (select quarters.quarter from quarters)
    union all
    select
        party,
        node,
        direction,
        start,
        kwh
    from {{ ref('filled_readings') }}
),

taken as (
    select
        nodes.region,
        readings.start,
        {{ not_below_zero("sum(if(readings.direction = 'injection', -readings.kwh, readings.kwh))") }} as kwh
    from readings
    inner join {{ ref('node_areas') }} as nodes on readings.node = nodes.node
    group by nodes.region, readings.party, readings.node, readings.start
),

quarter_demand as (
    select
        quarters.*,
        coalesce(sum(taken.kwh), 0) as kwh  -- an area may have no party at all
    from quarters
    left join taken on quarters.region = taken.region and quarters.quarter = taken.start
    group by all
),

weights as (
    select
        region,
        quarter,
        if(
            sum(kwh) over whole = 0, {{ divide(1, 'count(*) over whole') }}, {{ divide('kwh', 'sum(kwh) over whole') }}
        ) as weight
    from quarter_demand
    window whole as (partition by region, start)
)

select
    areas.area,
    priced.start,
    {{ divide('sum(weights.weight)', 15) }} as share,
    {% set weighted_costs %}sum({{ scaled('priced.cost', 'weights.weight') }}){% endset %}
    {{ divide(weighted_costs, 15) }} as cost
from priced
inner join weights on priced.region = weights.region and priced.quarter = weights.quarter
inner join {{ ref('area_demand') }} as areas on priced.region = areas.region and priced.start = areas.start
group by areas.area, priced.start
