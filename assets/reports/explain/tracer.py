"""What every derivation needs: rows of the result, parameters, and whose data the reader may see."""

from collections.abc import Callable, Iterable, Sequence
from datetime import date, datetime, time
from decimal import Decimal
from typing import NamedTuple, TypeVar

from assets.language import Message, tr, tr_plural
from assets.reports.explain.figures import WITHHELD, Figure, given, step, taken
from assets.reports.explain.formulas import Operand, total
from assets.reports.explain.parameters import parameter_figure
from assets.reports.explain.stored import Row, Stored, matching
from assets.reports.explain.words import moment, per

Found = TypeVar("Found")


class Factors(NamedTuple):
    """A term's three figures, each with its derivation."""

    quantity: Operand
    price: Operand = 1
    factor: Operand = 1


class Tracer:
    def __init__(self, stored: Stored, reader: str | None = None) -> None:
        """`reader` is an agent who may see only its own data and what is published. None may see everything."""
        self.stored, self.reader = stored, reader
        self.rows = stored.rows
        self.month = stored.snapshot.month
        self.currency = stored.snapshot.currency

    def per(self, unit: str) -> Message:
        return per(self.currency, unit)

    def row(self, table: str, **equal: object) -> Row:
        """Raises IndexError if there is none, as in a revision of a version that lacked the table."""
        return self.rows(table, **equal)[0]

    def in_force(self, table: str, when: date, **equal: object) -> list[Row]:
        """The rows whose span holds that moment."""
        start = _as_time(when)
        return [r for r in self.rows(table, **equal) if _as_time(r["valid_from"]) <= start < _as_time(r["valid_to"])]

    def overlapping(self, table: str, span: tuple[datetime, datetime] | None = None, /, **equal: object) -> list[Row]:
        """The rows whose span has time in common with that one, or with the month."""
        start, end = span or (self.month.start, self.month.end)
        return [
            r for r in self.rows(table, **equal) if _as_time(r["valid_from"]) < end and _as_time(r["valid_to"]) > start
        ]

    def has_rule_set(self, name: str) -> bool:
        return name in self.row("inputs.month")["rule_sets"]

    def sees(self, party: str) -> bool:
        """Whether the reader may see the data of this agent or unit."""
        return self.reader in (None, party) or any(r["agent"] == self.reader for r in self.rows("parties", party=party))

    def withheld(self, label: str, value: Decimal, unit: str, table: str) -> Figure:
        """A figure that the reader is billed by, without the other agents' rows behind it."""
        return taken(label, value, unit, table, WITHHELD)

    def parameter(self, name: str) -> Figure:
        row = self.row("inputs.parameters_in_force", parameter=name)
        return parameter_figure(row, self.currency, is_for_statement=self.reader is not None)

    @property
    def interval_hours(self) -> Decimal:
        """The length of a spot interval."""
        return Decimal(self.row("inputs.parameters_in_force", parameter="spot_interval_minutes")["value"]) / 60

    def in_currency(self, parameter: str, day: date) -> Operand:
        """A parameter that is stated in US dollars, at that day's exchange rate."""
        given_rates = self.in_force("inputs.exchange_rates", day)
        if not given_rates:
            return self.parameter(parameter) * self.parameter("fixed_exchange_rate")
        label = tr("Exchange rate on {day}", day=moment(day))
        return self.parameter(parameter) * given(label, given_rates[0]["rate"], self.per("US$"), given_rates[0])

    def adaptation_factor(self, node: str) -> Figure:
        row = self.row("inputs.nodes", node=node)
        return given(tr("Adaptation factor of {node}", node=node), row["adaptation_factor"], "", row)

    def power_price(self, start: datetime) -> Figure:
        """$PPAD in a paid interval."""
        price = self.row("paid_intervals", start=start)["price"]
        return step(
            tr("Price of power ($PPAD)"), price, self.per("MW·h"), self.in_currency("power_price", start.date())
        )

    def summed(
        self,
        table: str,
        column: str,
        unit: str,
        derive: Callable[[Row], Operand],
        where: str = "true",
        /,
        *parameters: object,
        **equal: object,
    ) -> Operand:
        """The sum of a column over many intervals: the largest row as `derive` gives it, plus all the others."""
        if not self.stored.row_count(table):
            return 0
        condition, values = matching(equal)
        sql = f"""
            select *, {column} as addend, count(*) over () as row_count, sum({column}) over () as row_total
            from {table} where {where} and {condition} order by abs(addend) desc, columns(*) limit 1
        """
        rows = self.stored.query(table, sql, *parameters, *values)
        return total(derive(row) + rest(row["row_count"] - 1, row["row_total"] - row["addend"], unit) for row in rows)


Derivation = Callable[[Tracer, Row], Factors]


def rest(count: int, value: Decimal, unit: str) -> Operand:
    """The addends of a long sum that are not shown one by one."""
    label = tr_plural("{count:,} more like it", "{count:,} more like it", count)
    return Figure("rest", label, value, unit, values={"count": count}) if count else 0


def largest_and_rest(rows: Sequence[Row], column: str, unit: str, derive: Callable[[Row], Operand]) -> Operand:
    """Like `Tracer.summed`, for rows that have been read already."""
    if not rows:
        return 0
    first = max(rows, key=lambda row: abs(row[column]))
    return derive(first) + rest(len(rows) - 1, sum(row[column] for row in rows) - first[column], unit)


def first_row(found: Iterable[Found]) -> Found:
    """Raises LookupError if there is none."""
    for each in found:
        return each
    raise LookupError("The result has no such row.")


def sum_of(rows: Sequence[Row], column: str) -> Decimal:
    return sum((row[column] for row in rows), Decimal(0))


def words_of(*parts: object) -> str:
    """A term's `detail`, put together as the models do it."""
    return " ".join(str(part) for part in parts if part)


def _as_time(when: date) -> datetime:
    return when if isinstance(when, datetime) else datetime.combine(when, time())
