with zones as (
    select
        zone,
        start,
        is_exporting,
        sum(demand_mw + line_losses_mw) as demand_mw
    from {{ ref('dispatch_zones') }}
    group by all
),

generation as (
    select
        zone,
        start,
        sum(scheduled_mw) as mw
    from {{ ref('unit_schedules') }}
    group by zone, start
),

shares as (
    select
        zones.*,
        needs.share,
        needs.file,
        needs.line,
        coalesce(needs.obliged_share, needs.share) as obliged_share,
        coalesce(needs.optimal_share, needs.share) as optimal_share,
        if(zones.is_exporting and generation.mw > 0, {{ divide('zones.demand_mw', 'generation.mw') }}, 1) as own_part
    from zones
    inner join {{ ref('reserve_needs') }} as wanted on zones.start = wanted.start and wanted.service = 'primary'
    inner join {{ source('inputs', 'reserve_requirements') }} as needs on wanted.line = needs.line
    left join generation on zones.zone = generation.zone and zones.start = generation.start
)

select
    shares.zone,
    shares.start,
    {{ six_places(times('demand_mw', 'shares.share')) }} as need_mw,
    {{ six_places(times('demand_mw', 'optimal_share')) }} as optimal_mw,
    {{ ratio(scaled('shares.share', 'own_part')) }} as share,
    {{ ratio(scaled('shares.obliged_share', 'own_part')) }} as obliged_share,
    shares.file,
    shares.line
from shares
