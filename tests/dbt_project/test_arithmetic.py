from decimal import Decimal, localcontext

import duckdb
import jinja2
import pytest
from hypothesis import given
from hypothesis import strategies as st

from assets.engine.dbt.invoking import PROJECT_FOLDER

MACROS = (PROJECT_FOLDER / "macros" / "arithmetic.sql").read_text(encoding="utf-8")
ARITHMETIC = vars(jinja2.Template(MACROS).module)  # these macros use nothing of dbt's


def evaluate(expression):
    return duckdb.sql(jinja2.Template(f"select {{{{ {expression} }}}}").render(ARITHMETIC)).fetchall()[0][0]


def decimals(limit, places):
    return st.decimals(-limit, limit, places=places)


@given(decimals(10**9, 6), decimals(10**6, 6))
def test_a_product_of_six_places_is_exact(one, other):
    with localcontext(prec=60):
        assert evaluate(f"times('{one:f}', '{other:f}')") == one * other


@given(decimals(10**15, 12), decimals(100, 12))
def test_scaling_is_right_to_the_twelfth_place_beyond_a_hundred_million_million(value, factor):
    with localcontext(prec=60):
        assert abs(evaluate(f"scaled('({value:f})', '{factor:f}')") - value * factor) <= Decimal("5e-13")


@given(decimals(10**15, 12), decimals(10**6, 6).filter(lambda divisor: abs(divisor) >= 1))
def test_division_is_right_to_the_twelfth_place(dividend, divisor):
    with localcontext(prec=60):
        assert abs(evaluate(f"divide('{dividend:f}', '{divisor:f}')") - dividend / divisor) <= Decimal("5.1e-13")


@pytest.mark.parametrize(
    ("value", "expected"), [("0.125", "0.13"), ("-0.125", "-0.13"), ("100000000000000.005", "100000000000000.01")]
)
def test_cents_round_half_away_from_zero(value, expected):
    assert evaluate(f"cents('{value}')") == Decimal(expected)


def test_a_quotient_on_a_tie_goes_away_from_zero_too():
    assert evaluate("divide('0.000000000005', 2)") == Decimal("3e-12")


@pytest.mark.parametrize("expression", ["divide(1, 0)", "not_below_zero('null::int')", "smaller(1, 'null::int')"])
def test_a_zero_divisor_or_a_missing_value_raises(expression):
    with pytest.raises(duckdb.Error):
        evaluate(expression)
