{{ config(severity='warn', meta={'table': 'unit_capacity'}) }}
with months as (
    select
        buyers.month,
        sum(buyers.mw) as peak_mw,
        (
            select coalesce(sum(units.firm_mw), 0) from {{ ref('unit_capacity') }} as units
            where units.month = buyers.month
        ) as firm_mw
    from {{ ref('peak_buyers') }} as buyers
    group by buyers.month
)

select
    format(
        $$Firm capacity covers {:.1f} % of the peak of {}. What consumers pay for the other {} MW is tariff income.$$,
        100.0 * firm_mw / peak_mw, strftime(month, '%Y-%m'), {{ figure('round(peak_mw - firm_mw, 2)') }}
    ) as message
from months
where firm_mw < peak_mw - 0.01
