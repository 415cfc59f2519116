select * from {{ ref('generator_terms') }}  -- noqa: AM04
union all
select * from {{ ref('consumer_terms') }}
union all
select * from {{ ref('transmitter_terms') }}
