with bands as (
    select
        recorded.party as agent,
        {{ quarter_of('recorded.month') }} as quarter,
        recorded.band,
        count(distinct recorded.month) as months,
        sum(recorded.taken_mwh) as mwh,
        sum(if(recorded.is_working, recorded.taken_mwh, 0)) as working_mwh,
        sum(if(recorded.is_paid, recorded.taken_mwh, 0)) as paid_mwh,
        sum(if(recorded.is_paid, recorded.hours, 0)) as paid_hours,
        max(if(recorded.is_paid, recorded.highest_mw, 0)) as highest_mw
    from {{ source('inputs', 'recorded_energy') }} as recorded
    inner join
        {{ source('inputs', 'agents') }} as agents
        on recorded.party = agents.agent and agents.kind = 'distributor'
    group by all
),

years as (
    {% set months_back %}-12 * {{ whole('tariff_ratio_years') }}{% endset %}
    select
        agent,
        band,
        {{ shared_by(
            'sum(paid_mwh) over its_quarter', times('sum(paid_hours) over its_quarter',
            'max(highest_mw) over its_quarter')
        ) }}
            as paid_hours_ratio,
        {{ shared_by('mwh', 'sum(mwh) over its_quarter') }} as band_ratio,
        {{ shared_by('working_mwh', 'mwh') }} as working_ratio
    from bands
    where
        months = 3 and month(quarter) = month({{ first_day() }})
        and quarter >= {{ months_on(first_day(), months_back) }}
    window its_quarter as (partition by agent, quarter)
)

select
    agent,
    band,
    paid_hours_ratio,
    band_ratio,
    working_ratio
from {{ source('inputs', 'tariff_ratios') }}
union all
select
    years.agent,
    years.band,
{% for name in ['paid_hours_ratio', 'band_ratio', 'working_ratio'] %}
    {{ ratio(mean('years.' ~ name)) }} as {{ name }}{{ ',' if not loop.last }}
{% endfor %}
from years
anti join {{ source('inputs', 'tariff_ratios') }} as given on years.agent = given.agent
group by years.agent, years.band
