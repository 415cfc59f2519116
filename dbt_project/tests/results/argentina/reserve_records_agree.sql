{{ config(severity='warn', meta={'table': 'reserves'}) }}
select distinct
    format(
        $${} is paid more than the power price for {} reserve.$$, given.unit, {{ service_name('given.service') }}
    ) as message
from {{ ref('given_reserves') }} as given
inner join {{ ref('paid_intervals') }} as paid on given.start = paid.start
where
    given.price > paid.price
    and (
        given.service in ('medium_term', 'contingent')
        or (given.service in {{ short_term_services() }} and not {{ in_force('ar-2002') }})
    )
union all
select distinct
    format($${} is paid {} reserve while it is barred.$$, given.unit, {{ service_name('given.service') }}) as message
from {{ ref('given_reserves') }} as given
inner join
    {{ ref('unit_offence_record') }} as offences
    on given.unit = offences.unit and given.service = offences.service
where
    cast(given.start as date) between offences.date + 1 and offences.barred_through
    and given.service in ('contingent', 'reliability', 'primary', 'secondary')
    and given.mw > 0
union all
select
    format(
        $${} failed a call on {} with no {} reserve assigned; the offence counts while reserve_calls lists it.$$,
        calls.unit, cast(calls.valid_from as date), {{ service_name('calls.service') }}
    ) as message
from {{ ref('failed_calls') }} as calls
anti join {{ ref('reserves') }} as held
    on
        calls.unit = held.party
        and calls.service = held.service
        and cast(calls.valid_from as date) = cast(held.start as date)
where calls.valid_from >= {{ month('month_start') }}
union all
select format($$The default of {} costs nothing; give its cost in offences.$$, party) as message
from {{ ref('interruption_penalty') }}
where amount = 0
