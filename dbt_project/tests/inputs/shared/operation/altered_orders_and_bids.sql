{{ config(severity='warn') }}
with forced as (
    select
        spans.file,
        spans.line,
        spans.unit,
        spans.mw,
        units.minimum_mw,
        coalesce(spans.mw, units.minimum_mw) as asked_mw,
        min(limits.available_mw + limits.base_mw) as least_mw,
        min(limits.start) filter (where limits.available_mw + limits.base_mw < coalesce(spans.mw, units.minimum_mw))
            as short_from
    from {{ source('inputs', 'forced_generation') }} as spans
    inner join {{ source('inputs', 'units') }} as units on spans.unit = units.unit
    inner join {{ ref('dispatch_limits') }} as limits
        on spans.unit = limits.unit and {{ within('limits.start', 'spans') }} and limits.forced_mw is not null
    group by spans.file, spans.line, spans.unit, spans.mw, units.minimum_mw
),

dear_exports as (
    select
        offers.file,
        offers.line,
        offers.offer,
        offers.price,
        min(taken.cost) as cost
    from {{ source('inputs', 'border_offers') }} as offers
    inner join {{ ref('interval_offers') }} as taken on offers.file = taken.file and offers.line = taken.line
    inner join {{ ref('dispatched_units') }} as exports on taken.unit = exports.unit and exports.role = 'export'
    inner join {{ ref('given_factors') }} as factors on exports.node = factors.node and taken.start = factors.start
    where {{ six_places(divide('offers.price', 'factors.node_factor')) }} > taken.cost
    group by offers.file, offers.line, offers.offer, offers.price
)

{{ problems(
    'forced', 'short_from is not null qualify line = min(line) over (partition by unit)',
    '$${} must give {} MW, but from {} it has less, down to {} MW. The dispatch asks only for what it has.$$',
    'unit, ' ~ figure('asked_mw') ~ ', ' ~ stamp('short_from') ~ ', ' ~ figure('least_mw'),
    '$$Check this span against its availability and its downstream limits.$$'
) }}
union all
{{ problems(
    'forced', 'mw > 0 and mw < minimum_mw qualify line = min(line) over (partition by unit)',
    '$${} must give {} MW, which the dispatch raises to its technical minimum of {} MW.$$',
    'unit, ' ~ figure('mw') ~ ', ' ~ figure('minimum_mw'), '$$Check mw here, and minimum_mw in units.$$'
) }}
union all
{{ problems(
    'dear_exports', 'true qualify line = min(line) over (partition by offer)',
    '$$The export {} bids {}, which is lowered to {} at the Market, since exports never call on a failure machine.$$',
    'offer, ' ~ figure('price') ~ ', ' ~ figure('cost'), '$$Check it, and the parameter failure_1_cost.$$'
) }}
