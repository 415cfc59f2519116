with spans as (
    {% for table, subject in [
        ('reserve_requirements', 'format($${} reserve$$, ' ~ service_name('service') ~ ')'),
        ('availability_offers', '$$availability$$'),
    ] %}
        select
            {{ subject }} as subject,
            valid_from,
            valid_to,
            file
        from {{ source('inputs', table) }}
        {{ "where service in ('primary', 'secondary', 'operating', 'ten_minute', 'cold') union all" if loop.first }}
    {% endfor %}
),

ending as (
    select
        min(spans.file) as file,
        null as line,
        spans.subject
    from spans
    where {{ is_given('availability_offers') }}
    group by spans.subject
    having max(spans.valid_to) < (select max(priced.quarter) + interval 3 month from {{ ref(
        'season_quarters'
    ) }} as priced)
),

unpriced as (
    select distinct
        {{ file_of('contract_terms') }} as file,
        null as line,
        contracts.contract
    from {{ ref('forecast_contracts') }} as contracts
    inner join
        {{ ref('season_hours') }} as hours
        on contracts.start = hours.start and {{ is_this_month('hours.quarter') }}
    where contracts.is_in_tariffs and contracts.energy_price is null
),

settings as (
    select
        *,
        {{ file_of('parameters') }} as file,
        null as line,
        {{ first_day() }} as since
    from {{ ref('season_settings') }}
)

{{ problems(
    'settings', 'base_price > power_price',
    '$$In {} base_power_price is above power_price.$$', 'since',
    '$$The first is a part of the second (§2.5.2.3).$$'
) }}
union all
{{ problems(
    'ending', 'true',
    '$$What is given for {} ends before the quarters that are priced do.$$', 'subject',
    '$$Extend its spans, with 0 if there is to be none.$$'
) }}
union all
{{ problems(
    'unpriced', 'true',
    '$${} is passed to tariffs, and lacks a price for some of the quarter.$$', 'contract',
    '$$Give its energy_price (§2.13.2).$$'
) }}
