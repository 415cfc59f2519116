with parts as (
    {% for party, detail, column in [
        ("coalesce(income.transmitter, 'TRANSPORT_ACCOUNT')", 'RVTE', 'energy_amount'),
        ("'CONGESTION_ACCOUNT'", 'RVPLE', 'local_price_amount'),
    ] %}
        select
            {{ party }} as party,
            concat_ws(' ', '{{ detail }}', cast(income.valid_from as date), income.transmitter) as detail,
            {{ months_part('income.' ~ column, 'income') }} as amount
        from {{ source('inputs', 'transport_income') }} as income
        where {{ touches_month('income') }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

select {{ term(party='party', detail='detail', quantity='amount', price=1, rule="'Res. 545/99 §2.4.5'") }}
from parts
where amount <> 0
