{{ config(severity='warn') }}
{% set rejection = in_words('rejection', [
    '$$its price is above the highest allowed$$', '$$it is too slow$$', '$$the unit is not thermal$$',
    '$$the unit is not a turbine or a combined cycle$$', '$$the unit is excluded for its failures$$',
]) %}
with needs as (
    select listed.* from {{ source('inputs', 'reserve_requirements') }} as listed
    where {{ touches_month('listed') }}
),

assigned as (
    select listed.* from {{ source('inputs', 'reserve_assignments') }} as listed
    where {{ touches_month('listed') }} and listed.requester is null
),

undeclared as (
    select
        {{ file_of('agent_months') }} as file,
        null as line,
        count(*) as agents,
        min(agents.agent) as agent,
        known.forecast_mw is not null as has_forecast
    from {{ source('inputs', 'agents') }} as agents
    inner join {{ ref('declared_power') }} as known on agents.agent = known.agent and known.stated_mw is null
    where agents.kind in ('distributor', 'large_user', 'self_generator') and {{ has_power_charges() }}
    group by has_forecast
),

rejected as (
    select
        unit,
        service,
        rejection,
        file,
        min(line) as line
    from {{ ref('listed_offers') }}
    where rejection is not null
    group by all
),

wanted as (
    select service from needs
    union distinct
    select service from assigned
),

idle as (
    select
        service,
        file,
        min(line) as line
    from (
        {% for table, service in [
            ('reserve_offers', 'listed.service'), ('reserve_calls', 'listed.service'), ('reserve_limits', 'listed.service'),
            ('reserve_transfers', 'listed.service'),
            ('regulating_units', "if('secondary' in (from wanted), 'secondary', 'primary')"),
            ('primary_agreements', "'primary'"), ('secondary_offers', "'secondary'"),
        ] %}
            select
                {{ service }},
                listed.file,
                listed.line
            from {{ source('inputs', table) }} as listed
            where {{ touches_month('listed') }}
            {{ 'union all' if not loop.last }}
        {% endfor %}
    )
    where service not in (select wanted.service from wanted)
    group by service, file
),

month_notes as (
    select
        {{ file_of('power_prices') }} as file,
        null as line,
        {{ has_power_charges() }} and not {{ has_seasonal_power_prices() }}
        and exists (
            select 1 from {{ source('inputs', 'agents') }} as agents
            where agents.kind = 'distributor')
            as lacks_seasonal,
        {{ is_given_now('power_prices') }}
        and not {{ has_reserves() }}
        and not {{ has_published_prices() }} as lacks_monthly,
        {{ has_reserves() }} and {{ has_published_prices() }} as is_partial
),

late_offences as (
    select listed.*
    from {{ source('inputs', 'unit_offences') }} as listed
    anti join {{ source('inputs', 'earlier_unit_offences') }} as known
        on
            listed.unit = known.unit and listed.service = known.service
            and {{ week_of('listed.date') }} = {{ week_of('known.date') }}
    where listed.date < {{ month('month_start') }} and {{ is_in_month_folder('listed.file') }}
),

first_week as (
    select
        {{ file_of('reserve_assignments') }} as file,
        null as line,
        min(days.week_start) as week_start
    from {{ ref('days') }} as days
    where {{ has_reserves() }} and not {{ is_given('earlier_reserve_days') }}
    having min(days.week_start) < min(days.date)
)

{{ problems(
    'undeclared', 'has_forecast',
    '$$The forecast peak stands for the declared power where none is given: {} in all, from {} on.$$', 'agents, agent',
    '$$Give declared_mw in agent_months (§2.5.1.1).$$'
) }}
union all
{{ problems(
    'undeclared', 'not has_forecast',
    '$$The maximum requirement is the metered one where no power is declared: {} in all, from {} on.$$',
    'agents, agent',
    '$$Give declared_mw in agent_months (§2.5.3.1.2).$$'
) }}
union all
{{ problems(
    'rejected', 'true',
    '$$The offer of {} reserve by {} is rejected: {}.$$', service_name('service') ~ ', unit, ' ~ rejection,
    '$$It takes no part on those days.$$'
) }}
union all
{{ problems(
    'idle', 'true',
    '$$No {} reserve is needed or assigned, so this is not used.$$', service_name('service'),
    '$$Give it in reserve_requirements or reserve_assignments.$$'
) }}
union all
{{ problems(
    'needs', 'service in (select service from assigned)',
    '$$The {} reserve is given in reserve_assignments, so it is not assigned anew.$$', service_name('service'),
    '$$To have it assigned, remove those rows.$$'
) }}
union all
{{ problems(
    'needs',
    "service = 'secondary' and service not in (select service from assigned) and not " ~ is_given('secondary_offers'),
    '$$No plant offers {} regulation, so nobody is assigned or paid for it.$$', service_name('service'),
    '$$List the plants in secondary_offers.$$'
) }}
union all
{{ problems(
    'month_notes', 'lacks_seasonal',
    "$$No seasonal price of power is given, so distributors pay the month's own.$$", none,
    '$$Give PHRBAS, PHRCONF, PESTRES and PESTSER in power_prices (§2.5.3).$$'
) }}
union all
{{ problems(
    'month_notes', 'lacks_monthly',
    "$$No reserve is assigned, so the month's own prices of power recover none.$$", none,
    '$$Give the published ones in power_prices, or the reserves.$$'
) }}
union all
{{ problems(
    'first_week', 'true',
    '$$The week of {} began before the months on record, so its breaches and surplus go by the days that are held.$$',
    'week_start',
    '$$Issue the month before, to judge it whole (Anexo 39 §3).$$'
) }}
union all
{{ problems(
    ref('concealed_outages'),
    "last_proven is null and valid_from < " ~ month('month_start') ~ ' and found_at >= ' ~ month('month_start'),
    '$$The outage of {} may date from the month before, whose weeks are not judged again here.$$', 'unit',
    '$$Give last_proven, in a table that both months read, and settle that month again (Anexo 39 §2).$$'
) }}
union all
{{ problems(
    'month_notes', 'is_partial',
    "$$Pay for surplus power is shared among this workspace's units alone, and may be too high.$$", none,
    "$$Only the whole market's data give each unit's part (Anexo 39 §6.3).$$"
) }}
union all
{{ problems(
    source('inputs', 'reserve_calls'),
    "service = 'reliability' and delivered_mw < mw and " ~ is_in_month_folder('file')
    ~ ' and greatest(valid_to, proven) > ' ~ month('month_end'),
    '$$The failure of {} lasts into a later month, which does not read this file and would pay it again.$$', 'unit',
    '$$Put it in a table under inputs/ that every month reads (later Anexo 36 §5.2.2).$$'
) }}
union all
{{ problems(
    source('inputs', 'ordered_starts'),
    'restriction is null and ' ~ spans_earlier_peak('given') ~ ' and valid_to > ' ~ month('month_start')
    ~ ' and valid_to < ' ~ month('month_start') ~ ' + interval 1 day',
    '$$The start of {} spans a peak of the month before, whose meters are not read here.$$', 'unit',
    '$$To have it paid, if it did not generate through that peak, give a from after the peak began (§3.7).$$'
) }}
union all
{{ problems(
    'late_offences', 'true',
    "$$The offence of {} is an earlier month's, and later months may forget it.$$", 'unit',
    '$$Put it in a table under inputs/ that every month reads, or in its own month.$$'
) }}
