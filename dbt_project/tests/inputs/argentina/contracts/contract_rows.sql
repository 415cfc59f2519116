{{ config(meta={'damages': 'contracts'}) }}
with contracts as (
    select
        listed.*,
        sellers.kind as seller_kind,
        buyers.kind as buyer_kind,
        units.agent as owner,
        first((listed.seller, listed.buyer, listed.kind))
            over (partition by listed.contract order by listed.line)
            as first_row
    from {{ source('inputs', 'contracts') }} as listed
    left join {{ source('inputs', 'agents') }} as sellers on listed.seller = sellers.agent
    left join {{ source('inputs', 'agents') }} as buyers on listed.buyer = buyers.agent
    left join {{ source('inputs', 'units') }} as units on listed.unit = units.unit
)

{{ problems(
    'contracts', '(seller, buyer, kind) <> first_row', '$${} has other parties or another kind on an earlier line.$$',
    'contract', '$$Give each contract a code of its own.$$'
) }}
union all
{{ problems(
    'contracts', 'seller = buyer', '$${} has the same seller and buyer.$$', 'contract', '$$Correct one of them.$$'
) }}
union all
{{ problems(
    'contracts', "kind in ('share', 'remainder') and value > 1", '$${} covers more than all of a demand.$$', 'contract',
    '$$Write a fraction: 0.5 for 50 %.$$'
) }}
union all
{{ problems(
    'contracts', "(kind = 'reserve') <> (unit is not null)",
    '$${} is a reserve contract with no unit, or another with one.$$', 'contract',
    '$$Name a unit in reserve contracts, and in no others.$$'
) }}
union all
{{ problems(
    'contracts', 'owner <> seller', '$${} sells {}, which belongs to {}.$$', 'contract, unit, owner',
    '$$Name a unit of the seller.$$'
) }}
union all
{{ problems(
    'contracts', "'foreign' in (seller_kind, buyer_kind) and (kind <> 'fixed' or seller_kind = buyer_kind)",
    '$${} crosses a border, so it must be fixed and have one local party.$$', 'contract',
    '$$Correct it (Anexo 30 §4.1.1).$$'
) }}
union all
{{ problems(
    'contracts', "seller_kind in ('distributor', 'large_user', 'transmitter', 'non_agent')",
    '$${} is sold by {}, a {}.$$', 'contract, seller, ' ~ kind_name('seller_kind'),
    '$$Only those who generate or trade may sell (§4.1.2): check the columns.$$'
) }}
union all
{{ problems(
    'contracts', "buyer_kind not in " ~ consumers() ~ " and buyer_kind <> 'foreign' and kind <> 'reserve'",
    '$${} supplies {}, a {}.$$', 'contract, buyer, ' ~ kind_name('buyer_kind'),
    '$$Only consumers and traders buy supply (§4.1.2): check the columns.$$'
) }}
union all
{{ problems(
    'contracts', "kind = 'reserve' and buyer_kind in ('transmitter', 'non_agent')", '$${} is bought by {}, a {}.$$',
    'contract, buyer, ' ~ kind_name('buyer_kind'), '$$Only producers and consumers buy reserve (§4.5.1.3).$$'
) }}
union all
{{ problems(
    'contracts', "contract in (select offer from " ~ source('inputs', 'border_offers') ~ ')',
    '$${} is also the code of a spot offer.$$', 'contract', '$$Rename one of them.$$'
) }}
union all
{{ problems(
    'contracts', 'node is not null', "$${} names a node of delivery, which only Bolivia's rules read.$$", 'contract',
    '$$Leave node empty, and give reference_node in contract_terms (§4.3).$$'
) }}
