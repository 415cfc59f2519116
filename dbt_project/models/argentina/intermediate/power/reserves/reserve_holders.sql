with requesters as (
    select
        restriction,
        unit,
        agent,
        kind,
        {{ divide('weight', 'all_weights') }} as share
    from {{ ref('forced_shares') }}
    where has_agreement
    qualify dense_rank() over (partition by restriction, unit order by item <> 'power', item) = 1
),

claims as (
    select
        unit,
        start,
        buyer as agent,
        contract,
        value as mw,
        false as is_short_term_only
    from {{ ref('contract_intervals') }}
    where kind = 'reserve' and not {{ in_force('ar-2002') }}
    union all
    select
        agreed.unit,
        intervals.start,
        requesters.agent,
        agreed.restriction as contract,
        {{ six_places(scaled(agreed_power('agreed', 'units'), 'requesters.share')) }} as mw,
        requesters.kind <> 'distribution' as is_short_term_only
    from {{ source('inputs', 'forced_agreements') }} as agreed
    inner join {{ source('inputs', 'units') }} as units on agreed.unit = units.unit
    inner join requesters on agreed.restriction = requesters.restriction and agreed.unit = requesters.unit
    inner join {{ ref('intervals') }} as intervals on {{ within('intervals.start', 'agreed') }}
)

select
    claims.unit,
    claims.start,
    claims.agent,
    claims.contract,
    claims.is_short_term_only,
    {% set unit_mw %}
        greatest(units.capacity_mw, sum(claims.mw) over (partition by claims.unit, claims.start))
    {% endset %}
    {{ ratio(divide('claims.mw', unit_mw)) }} as share
from claims
inner join {{ source('inputs', 'units') }} as units on claims.unit = units.unit
where claims.mw > 0
