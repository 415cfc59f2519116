{% macro producers() -%} ('generator', 'cogenerator') {%- endmacro %}

{% macro consumers() -%} ('distributor', 'large_user', 'self_generator', 'trader') {%- endmacro %}

{% macro is_regulated(unit) -%}
    {{ unit }} in (select regulated.unit from {{ ref('regulated_units') }} as regulated)
{%- endmacro %}

{# A span's row holds in that interval, if it has no band or has the interval's. #}
{% macro holds_in(intervals, span) -%}
    {{ within(intervals ~ '.start', span) }} and {{ intervals }}.band = coalesce({{ span }}.band, {{ intervals }}.band)
{%- endmacro %}

{# PCONT (§4.5.2.5), on rows with `kind`, `value`, `buyer`, `start`, `demand_mwh` and, if fixed, `fixed_mwh`. #}
{% macro supply_curve() -%}
    {%- set rest = 'demand_mwh - coalesce(' ~ sum_over('fixed_mwh', 'buyer, start') ~ ', 0)' -%}
    case kind
        when 'fixed' then fixed_mwh
        when 'share' then {{ six_places(times('value', required('demand_mwh', 'a demand'))) }}
        else {{ six_places(times('value', not_below_zero(rest))) }}
    end
{%- endmacro %}

{# What a call takes off a contract's energy (§4.5.2.11). #}
{% macro interruption(mwh) -%}
    least({{ mwh }}, {{ six_places(
        'coalesce(' ~ energy_of('interruptible_mw') ~ ', 0) + coalesce(' ~ times(mwh, 'interruptible_share') ~ ', 0)'
    ) }})
{%- endmacro %}

{#
    A contract's energy within the buyer's own demand (Anexo 38 §4.4). Energy contracts get what the others leave
    (later §4.5.3). The rows have `contract`, `buyer`, `start` and `supply`.
#}
{% macro within_demand(mwh, demand) -%}
    {%- set others = sum_over("if(supply = 'energy', 0, " ~ mwh ~ ')', 'buyer, start') -%}
    {{ rationed(
        mwh, "if(supply = 'energy', greatest(" ~ demand ~ ' - ' ~ others ~ ', 0), ' ~ demand ~ ')',
        "buyer, start, supply = 'energy'", 'contract'
    ) }}
{%- endmacro %}

{# The columns of a row of `compliance`. `must_be` is 'at most' or 'at least'. #}
{% macro requirement(name, article, value, must_be, bound, measure, party='agent', subject='null') -%}
    {{ party }} as party,
    cast({{ subject }} as varchar) as subject,
    '{{ name }}' as requirement,
    '{{ article }}' as article,
    {{ six_places(value) }} as value,
    '{{ must_be }}' as must_be,
    {{ six_places(bound) }} as bound,
    '{{ measure }}' as measure
{%- endmacro %}

{# The parameter's value for an offence during cuts, a repeated one, or any other (Anexo 38 §2.6). #}
{% macro by_gravity(name) -%}
    case
        when during_cuts then {{ parameter(name ~ '_during_cuts') }}
        when is_repeated then {{ parameter(name ~ '_repeated') }}
        else {{ parameter(name) }}
    end
{%- endmacro %}

{# A contract's terms in each interval of its life. Those on monthly amounts hold whatever the bands and gaps of its curve. #}
{% macro standing_terms(condition) -%}
    select terms.*, lives.seller, lives.buyer
    from (
        select contract, seller, buyer, min(valid_from) as valid_from, max(valid_to) as valid_to
        from {{ source('inputs', 'contracts') }}
        group by all
    ) as lives
    inner join {{ source('inputs', 'contract_terms') }} as terms on lives.contract = terms.contract
    inner join {{ ref('intervals') }} as intervals
        on {{ within('intervals.start', 'lives') }} and {{ within('intervals.start', 'terms') }}
    where {{ condition }}
{%- endmacro %}

{# A workspace of some agents that gives the market's volume and not its money can only share the budget by energy. #}
{% macro shares_budget_by_money() -%}
    ({{ in_force('ar-2002') }} and (
        {{ optional_parameter('market_amount') }} is not null or {{ optional_parameter('market_volume_mwh') }} is null
    ))
{%- endmacro %}
