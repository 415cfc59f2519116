{{ config(severity='warn') }}
select
    null as file,
    null as line,
    $$The issued spot prices are kept, so changes to costs, node factors, the price cap or market_prices
    have no effect.$$ as cause,
    $$To work them out again, use `run` without --keep-prices, or `correct --reprice`.$$ as remedy
where {{ is_given('issued_prices') }}
union all
select
    {{ file_of('lines') }} as file,
    null as line,
    $$Prices are given, so no load flow runs, and node factors are those of nodes and node_factors.$$ as cause,
    $$Check that they are the ones that were applied.$$ as remedy
where {{ is_given('lines') }} and not {{ is_dispatched() }}
