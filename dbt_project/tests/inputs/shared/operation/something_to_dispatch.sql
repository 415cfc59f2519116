select
    {{ file_of('market_prices') }} as file,
    null as line,
    $$No prices are given, and there is no thermal or storage unit whose dispatch could set them.$$ as cause,
    $$Give the published prices in market_prices, or list the market's units.$$ as remedy
where
    {{ is_dispatched() }} and not exists (
        select 1 from {{ ref('dispatched_units') }} as units
        where units.role <> 'flexible'
    )
