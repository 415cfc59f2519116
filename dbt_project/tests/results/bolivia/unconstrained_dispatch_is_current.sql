-- With --keep-prices the dispatch is the issued one. An earlier version could store its unconstrained dispatch under
-- the wrong units, so that table is not used, and the prices that are kept may be wrong (ROME arts. 45, 50).
{{ config(severity='warn', meta={'table': 'forced_output'}) }}
select
    'The prices that are kept come from a version that could read forced energy from the wrong unit. All that '
    || 'forced_generation asks for is taken as forced. Run the month without --keep-prices to work both out again.'
        as message
from {{ source('solved', 'unconstrained_dispatch') }}
where lifted_mw is null
having count(*) > 0
