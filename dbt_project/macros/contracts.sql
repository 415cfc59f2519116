{# Returns the kinds of agent that produce, as a list for `in`. #}
{% macro producers() -%} ('generator', 'cogenerator') {%- endmacro %}

{# Returns the kinds of agent that can have demand, as a list for `in`. #}
{% macro consumers() -%} ('distributor', 'large_user', 'self_generator', 'trader') {%- endmacro %}

{# Returns whether a unit is paid under Res. 31/2020. #}
{% macro is_regulated(unit) -%}
    {{ unit }} in (select regulated.unit from {{ ref('regulated_units') }} as regulated)
{%- endmacro %}

{#
    Returns whether a row of `span` applies in a row of `intervals`. The span must cover the interval's start, and must
    have either no time band or the interval's band.
#}
{% macro holds_in(intervals, span) -%}
    {{ within(intervals ~ '.start', span) }} and {{ intervals }}.band = coalesce({{ span }}.band, {{ intervals }}.band)
{%- endmacro %}

{#
    Returns the energy of a supply contract's curve (PCONT, §4.5.2.5). The rows must have `kind`, `value`, `buyer`,
    `start`, `demand_mwh` and `fixed_mwh`, which is null unless the contract is fixed.
#}
{% macro supply_curve() -%}
    {%- set rest = 'demand_mwh - coalesce(' ~ sum_over('fixed_mwh', 'buyer, start') ~ ', 0)' -%}
    case kind
        when 'fixed' then fixed_mwh
        when 'share' then {{ six_places(times('value', required('demand_mwh', 'a demand'))) }}
        else {{ six_places(times('value', not_below_zero(rest))) }}
    end
{%- endmacro %}

{#
    Returns the energy that an interruption takes off a contract's `mwh` (§4.5.2.11). The rows must have
    `interruptible_mw` and `interruptible_share`.
#}
{% macro interruption(mwh) -%}
    least({{ mwh }}, {{ six_places(
        'coalesce(' ~ energy_of('interruptible_mw') ~ ', 0) + coalesce(' ~ times(mwh, 'interruptible_share') ~ ', 0)'
    ) }})
{%- endmacro %}

{#
    Returns a contract's energy, reduced in proportion so that its buyer's contracts do not exceed `demand` (Anexo 38
    §4.4). Energy contracts get only the demand that the other contracts leave (later §4.5.3). The rows must have
    `contract`, `buyer`, `start` and `supply`.
#}
{% macro within_demand(mwh, demand) -%}
    {%- set others = sum_over("if(supply = 'energy', 0, " ~ mwh ~ ')', 'buyer, start') -%}
    {{ rationed(
        mwh, "if(supply = 'energy', greatest(" ~ demand ~ ' - ' ~ others ~ ', 0), ' ~ demand ~ ')',
        "buyer, start, supply = 'energy'", 'contract'
    ) }}
{%- endmacro %}

{#
    Returns the columns of a row of `compliance`, which compares a value with its bound. `must_be` is 'at most' or 'at
    least', and `measure` is the unit of both figures.
#}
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

{#
    Returns the parameter that fits an offence (Anexo 38 §2.6): NAME_during_cuts for an offence during cuts,
    NAME_repeated for a repeated one, and otherwise NAME. The rows must have `during_cuts` and `is_repeated`.
#}
{% macro by_gravity(name) -%}
    case
        when during_cuts then {{ parameter(name ~ '_during_cuts') }}
        when is_repeated then {{ parameter(name ~ '_repeated') }}
        else {{ parameter(name) }}
    end
{%- endmacro %}

{#
    Returns a query of the contracts' terms that meet a condition, once for each interval in which they apply. They
    apply from a contract's first day to its last, whatever the bands and gaps of its curve, as terms on monthly amounts
    must.
#}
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

{#
    Returns whether the operator's budget is shared by money traded, as the later text says, and not by energy. A
    workspace that holds only some agents, and gives the market's volume but not its money, can only share by energy.
#}
{% macro shares_budget_by_money() -%}
    ({{ in_force('ar-2002') }} and (
        {{ optional_parameter('market_amount') }} is not null or {{ optional_parameter('market_volume_mwh') }} is null
    ))
{%- endmacro %}
