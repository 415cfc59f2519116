-- One row per term of every amount for capacity, in this month and, in November, in the year before (ROME arts. 68,
-- 71).
select * from {{ ref('generator_terms') }}  -- noqa: AM04
union all
select * from {{ ref('consumer_terms') }}
union all
select * from {{ ref('transmitter_terms') }}
