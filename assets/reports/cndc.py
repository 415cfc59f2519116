"""The CNDC's monthly workbooks of charges for injections and for withdrawals, as they are published."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from decimal import ROUND_HALF_UP, Decimal
from itertools import islice
from pathlib import Path
from typing import Any

from assets.ingestion.dates import months_in
from assets.ingestion.limits import require_size
from assets.ingestion.measures import currency_code
from assets.ingestion.passed_over import unread_sheets
from assets.ingestion.sheets import Sheet, open_sheets
from assets.ingestion.spreadsheets.grid import address
from assets.ingestion.unknown_values import is_error
from assets.ingestion.workbooks import is_workbook
from assets.language import joined, tr
from assets.workspace.problems import Problem, refusal
from assets.workspace.snapshots import Snapshot
from assets.workspace.text import fold

_TITLES = {"cargosporinyecciones": True, "cargosporretiros": False}  # whether it is of injections
_TITLE_LINES = 8
_AS_PUBLISHED = tr("Use the workbook as it was published.")
_TOLERANCE = 0.5  # US$, between a total and the sum of its rows
_NOT_CHARGES = ("total", "promedio")  # the other headings
RENEWABLES = "Energías Renovables"  # a charge that the regulation does not contain
# By the start of a heading: our concept for injections, and for withdrawals.
_CONCEPTS = {
    "energias": (RENEWABLES, RENEWABLES),
    "energia": ("spot_energy_sale", "spot_energy_purchase"),
    "potencia": ("firm_capacity_pay", "peak_purchase"),
    "rf": ("cold_reserve_pay", "cold_reserve_charge"),
    "ppg": ("generated_peak_pay", "generated_peak_pay"),
    "peaje": ("generator_toll", "consumer_toll"),
    "compensacion": ("capacity_credit", "capacity_credit"),
}
_WITHIN = {"forced_energy_sale": "spot_energy_sale", "forced_overcost": "spot_energy_purchase"}


_Column = tuple[str, str, dict[str, int]]  # a heading, our concept, and the place of each of its units


@dataclass(frozen=True)
class Charge:
    heading: str
    concept: str
    figures: dict[str, float]  # by unit, as `kW`, `US$/kW` and `US$`

    @property
    def amount(self) -> float:
        return self.figures["US$"]


@dataclass
class Row:
    """A plant's or a node's. `group` is the company of the subtotal that it comes under, if any."""

    line: int
    name: str
    charges: list[Charge]
    group: str = ""


@dataclass(frozen=True)
class Workbook:
    is_injections: bool
    rows: list[Row]
    months: set[date]  # those that its titles name
    notes: list[Problem]


@dataclass(frozen=True)
class Published:
    rows: list[dict[str, Any]]
    covers: dict[str, str]  # our concepts that it has, and the one that each is shown under
    months: set[date]
    notes: list[Problem]


def read_workbook(path: Path) -> Workbook | None:
    """None for any other file. Its rows must add up to its own subtotals and totals."""
    require_size(str(path), path.stat().st_size)
    content = path.read_bytes()
    file, sheets = str(path), open_sheets(str(path), content) if is_workbook(content) else []
    found = [
        (sheet, is_injections)
        for sheet in sheets
        for title, is_injections in _TITLES.items()
        if not sheet.is_hidden and title in fold("".join(map(str, _top(sheet))))
    ]
    if not found:
        return None
    if len(found) > 1:
        names = joined(tr(" and "), (sheet.name for sheet, _ in found))
        cause = tr("The sheets {names} each hold charges of the CNDC.", names=names)
        raise refusal(cause, tr("Save each as a workbook of its own, and compare one at a time."), file)
    ((sheet, is_injections),) = found
    lines = list(sheet.rows())
    units = next((n for n, (_, cells) in enumerate(lines) if "kWh" in (str(c).strip() for c in cells)), None)
    if not units:
        raise refusal(tr("Its two rows of headings were not found."), _AS_PUBLISHED, file)
    columns, unknown = _columns(file, lines[units - 1][1], lines[units][1], is_injections)
    notes = [
        Problem(file, units, tr("The column {column} is not compared.", column=each), tr("Check it by hand."), True)
        for each in unknown
    ]
    notes += unread_sheets(
        file, (each for each in sheets if each is not sheet), tr("Only {sheet} is compared.", sheet=sheet.name)
    )
    months = set[date]()
    for cell in (cell for _, cells in lines[: units - 1] for cell in cells):
        months |= {date(cell.year, cell.month, 1)} if isinstance(cell, date) else months_in(str(cell))
    if not months:
        notes.append(Problem(file, None, tr("Its titles name no month."), tr("Check that it is this month's."), True))
    return Workbook(is_injections, _rows(file, lines[units + 1 :], columns), months, notes)


def published_lines(snapshot: Snapshot, path: Path) -> Published | None:
    """By agent, with our signs. A row is an agent's by its code or name, or by a unit's or plant's code."""
    if not (workbook := read_workbook(path)):
        return None
    if currency_code(snapshot.currency) == "BOB":
        cause = tr("The CNDC's amounts are in US dollars, and this market's are in bolivianos.")
        raise refusal(cause, tr("Compare it with a workspace that settles in USD."), str(path))
    with snapshot.connect("inputs.agents", "inputs.units") as database:
        known = database.execute(
            "select unnest([unit, plant]), agent from inputs.units union all select unnest([name, agent]), agent "
            "from inputs.agents"
        ).fetchall()
    owners = {fold(name): agent for name, agent in known}
    lines: dict[tuple[str, str], dict[str, Any]] = {}
    for row in workbook.rows:
        names = (
            f"{row.group} {row.name}",
            *((row.name, row.group) if workbook.is_injections else (row.group, row.name)),
        )
        party = next(filter(None, (owners.get(fold(name)) for name in names)), row.group or row.name)
        for charge in (charge for charge in row.charges if charge.amount):
            is_paid = workbook.is_injections and charge.concept != "generator_toll"
            empty = {"party": party, "concept": charge.concept, "line": row.line, "amount": Decimal(0)}
            lines.setdefault((party, charge.concept), empty)["amount"] += Decimal(str(charge.amount)) * (
                2 * is_paid - 1
            )
    for line in lines.values():
        # A half cent is stored as a float that may fall just short of it.
        line["amount"] = round(line["amount"], 6).quantize(Decimal("0.01"), ROUND_HALF_UP)
    shown = {charge.concept for charge in workbook.rows[0].charges}
    covers = {name: name for name in shown} | {name: under for name, under in _WITHIN.items() if under in shown}
    return Published(list(lines.values()), covers, workbook.months, workbook.notes)


def _top(sheet: Sheet) -> list[object]:
    return [cell for _, cells in islice(sheet.rows(), _TITLE_LINES) for cell in cells]


def _rows(file: str, lines: list[tuple[int, Sequence[object]]], columns: list[_Column]) -> list[Row]:
    rows: list[Row] = []
    ungrouped = 0
    for line, cells in lines:
        if not (name := str(cells[0]).strip()):
            continue
        row = Row(line, name, [Charge(h, c, _figures(file, line, cells, places)) for h, c, places in columns])
        if fold(name) == "totales":
            _require_sum(file, rows, row)
            return rows
        if fold(name).startswith("total"):
            for member in _members(file, rows[ungrouped:], row):
                member.group = name[len("total") :].strip(" -")
            ungrouped = len(rows)
        else:
            rows.append(row)
    raise refusal(tr("It has no row of TOTALES, so it may be cut short."), _AS_PUBLISHED, file)


def _members(file: str, above: list[Row], subtotal: Row) -> list[Row]:
    """The rows just above a subtotal that add up to it.

    A company with one row has no subtotal, and some workbooks leave no blank line after it. So only the figures tell
    where the next company begins. A row of zeros may fall on either side, and changes no amount.
    """

    def misfit(rows: list[Row]) -> float:
        return round(sum(abs(_sum(rows, place) - each.amount) for place, each in enumerate(subtotal.charges)), 2)

    members = min((above[start:] for start in range(len(above))), key=misfit, default=[])
    _require_sum(file, members, subtotal)
    return members


def _columns(
    file: str, headings: Sequence[object], units: Sequence[object], is_injections: bool
) -> tuple[list[_Column], list[str]]:
    """The charges, and the headings that we do not know."""
    columns, unknown = [], []
    starts = [place for place, cell in enumerate(headings) if str(cell).strip()]
    for start, end in zip(starts, [*starts[1:], len(headings)], strict=True):
        heading = " ".join(str(headings[start]).split())
        if concepts := next((each for key, each in _CONCEPTS.items() if fold(heading).startswith(key)), None):
            places = {str(units[place]).strip(): place for place in range(start, end)}
            if "US$" not in places and concepts[0] != RENEWABLES:  # the one charge that is published with no unit
                raise refusal(tr("The column {column} has no amounts in US$.", column=heading), _AS_PUBLISHED, file)
            columns.append((heading, concepts[not is_injections], places if "US$" in places else {"US$": start}))
        elif start and not fold(heading).startswith(_NOT_CHARGES):
            unknown.append(heading)
    if not columns:
        raise refusal(tr("None of its headings is a charge that we know."), _AS_PUBLISHED, file)
    return columns, unknown


def _figures(file: str, line: int, cells: Sequence[object], places: dict[str, int]) -> dict[str, float]:
    """The workbooks leave a cell empty where a charge does not apply."""
    figures = {}
    for unit, place in places.items():
        cell = cells[place] if str(cells[place]).strip() else 0
        if unit != "US$" and is_error(cell):  # the mean price of no energy is #DIV/0!, and only amounts are compared
            cell = math.nan
        if not isinstance(cell, int | float):
            raise refusal(
                tr("{text} in {cell} is not a number.", text=repr(cell), cell=address(line - 1, place)),
                _AS_PUBLISHED,
                file,
                line,
            )
        figures[unit] = float(cell)
    return figures


def _sum(rows: list[Row], place: int) -> float:
    return sum(row.charges[place].amount for row in rows)


def _require_sum(file: str, rows: list[Row], total: Row) -> None:
    for place, charge in enumerate(total.charges):
        if not rows or abs(_sum(rows, place) - charge.amount) > _TOLERANCE:
            cause = tr(
                "Under {column}, the rows of {name} add up to {found:,.2f}, not to {stated:,.2f}.",
                column=charge.heading,
                name=total.name,
                found=_sum(rows, place),
                stated=charge.amount,
            )
            raise refusal(cause, _AS_PUBLISHED, file, total.line)
