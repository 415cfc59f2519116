"""The CNDC's monthly workbooks of charges for injections and for withdrawals, as they are published."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal
from itertools import islice
from pathlib import Path
from typing import Any

from assets.ingestion.limits import require_size
from assets.ingestion.sheets import open_sheets
from assets.ingestion.workbooks import is_workbook
from assets.workspace.problems import refusal
from assets.workspace.snapshots import Snapshot
from assets.workspace.text import fold

_TITLES = {"cargosporinyecciones": True, "cargosporretiros": False}  # whether it is of injections
_TITLE_LINES = 8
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


@dataclass(frozen=True)
class Published:
    rows: list[dict[str, Any]]
    covers: dict[str, str]  # our concepts that it has, and the one that each is shown under


def read_workbook(path: Path) -> Workbook | None:
    """None for any other file. Its rows must add up to its own totals."""
    require_size(str(path), path.stat().st_size)
    content = path.read_bytes()
    for sheet in open_sheets(str(path), content) if is_workbook(content) else ():
        top = fold("".join(str(cell) for _, cells in islice(sheet.rows(), _TITLE_LINES) for cell in cells))
        for title, is_injections in _TITLES.items():
            if title in top:
                return Workbook(is_injections, _rows(str(path), list(sheet.rows()), is_injections))
    return None


def published_lines(snapshot: Snapshot, path: Path) -> Published | None:
    """By agent, with our signs. A row is an agent's by its code or name, or by a unit's or plant's code."""
    if not (workbook := read_workbook(path)):
        return None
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
    return Published(list(lines.values()), covers)


def _rows(file: str, lines: list[tuple[int, Sequence[object]]], is_injections: bool) -> list[Row]:
    first = next((n for n, (_, cells) in enumerate(lines) if "kWh" in (str(c).strip() for c in cells)), None)
    if not first:
        raise refusal("Its two rows of headings were not found.", "Use the workbook as it was published.", file)
    columns = list(_columns(lines[first - 1][1], lines[first][1], is_injections))
    rows: list[Row] = []
    ungrouped = 0
    for line, cells in lines[first + 1 :]:
        name = str(cells[0]).strip()
        if not name:
            ungrouped = len(rows)
            continue
        row = Row(line, name, [Charge(h, c, _figures(file, line, cells, places)) for h, c, places in columns])
        if fold(name) == "totales":
            _require_totals(file, rows, row)
            return rows
        if fold(name).startswith("total"):
            for member in rows[ungrouped:]:
                member.group = name[len("total") :].strip(" -")
            ungrouped = len(rows)
        else:
            rows.append(row)
    raise refusal("It has no row of TOTALES, so it may be cut short.", "Use the workbook as it was published.", file)


def _columns(
    headings: Sequence[object], units: Sequence[object], is_injections: bool
) -> Iterator[tuple[str, str, dict[str, int]]]:
    starts = [place for place, cell in enumerate(headings) if str(cell).strip()]
    for start, end in zip(starts, [*starts[1:], len(headings)], strict=True):
        heading = " ".join(str(headings[start]).split())
        if concepts := next((each for key, each in _CONCEPTS.items() if fold(heading).startswith(key)), None):
            places = {str(units[place]).strip(): place for place in range(start, end)}
            yield heading, concepts[not is_injections], places if "US$" in places else {"US$": start}


def _figures(file: str, line: int, cells: Sequence[object], places: dict[str, int]) -> dict[str, float]:
    """The workbooks leave a cell empty where a charge does not apply."""
    figures = {}
    for unit, place in places.items():
        cell = cells[place] if str(cells[place]).strip() else 0
        if not isinstance(cell, int | float):
            raise refusal(f"{cell!r} is not a number.", "Use the workbook as it was published.", file, line)
        figures[unit] = float(cell)
    return figures


def _require_totals(file: str, rows: list[Row], totals: Row) -> None:
    for place, total in enumerate(totals.charges):
        if not rows or abs((summed := sum(row.charges[place].amount for row in rows)) - total.amount) > 0.5:
            cause = f"The rows of {total.heading} add up to {summed if rows else 0:,.2f}, not to {total.amount:,.2f}."
            raise refusal(cause, "Use the workbook as it was published.", file, totals.line)
