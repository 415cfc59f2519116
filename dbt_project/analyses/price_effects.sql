-- For `adjustments`: how much of a change in one charge comes from its price. `terms_before` and `terms_after` are that
-- charge's terms in the two results. The price's part is the new quantity at the new price, less the same quantity at
-- the old price. A term that only one result has is all volume.
with paired as (
    select
        coalesce(new_terms.party, old_terms.party) as party,
        coalesce(new_terms.counterparty, old_terms.counterparty) as counterparty,
        new_terms.amount - {{ scaled(exact('new_terms.quantity * old_terms.price'), 'old_terms.factor') }} as effect,
        (new_terms.quantity is distinct from old_terms.quantity) as has_moved
    from terms_after as new_terms
    full join terms_before as old_terms
        on
            new_terms.party = old_terms.party
            and new_terms.unit is not distinct from old_terms.unit
            and new_terms.start is not distinct from old_terms.start
            and new_terms.detail is not distinct from old_terms.detail
            and new_terms.rule is not distinct from old_terms.rule
)

select
    party,
    counterparty,
    {{ cents('coalesce(sum(effect), 0)') }} as effect,
    bool_or(has_moved) as has_moved
from paired
group by party, counterparty
