{{ config(severity='warn', meta={'table': 'forced_output'}) }}
select
    $$The prices that are kept come from a version that could read forced energy from the wrong unit. All that
    forced_generation asks for is taken as forced. Run the month without --keep-prices to work both out again.$$
        as message
from {{ source('solved', 'unconstrained_dispatch') }}
where lifted_mw is null
having count(*) > 0
