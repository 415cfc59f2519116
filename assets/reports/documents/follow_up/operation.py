"""The table of real against programmed demand, generation and prices."""

from itertools import groupby

from assets.reports.documents.follow_up.grid import Cell, Grid, Row, change, group, headers, number, text
from assets.reports.documents.language import Language
from assets.reports.follow_up.comparison import ComparedMonth, operation_deviations, settled
from assets.reports.follow_up.deviations import SIGNIFICANT_PER_CENT, TOTAL, Deviation
from assets.reports.follow_up.figures import BANDS, CONSUMERS, GROUPS

_ITEMS = {"demand": CONSUMERS, "generation": GROUPS, "market_price": BANDS, "seasonal_price": BANDS}
_MWH_IN_A_GWH = 1000


def operation_grid(say: Language, currency: str, periods: dict[str, list[ComparedMonth]]) -> Grid:
    """Has a group of columns for each period, under the period's title."""
    found = [{(each.topic, each.item): each for each in operation_deviations(months)} for months in periods.values()]
    columns = [_headers(say, months, is_narrow=len(periods) > 2) for months in periods.values()]
    keys = [(topic, item) for topic, items in _ITEMS.items() for item in (*items, TOTAL)]
    body = []
    for topic, shown in groupby((key for key in keys if any(key in each for each in found)), lambda key: key[0]):
        body.append(Row([text(say(f"follow_{topic}", currency=currency), 1 + sum(map(len, columns)))], "topic"))
        for key in shown:
            cells = [text(_label(say, *key))]
            for months, deviations in zip(periods.values(), found, strict=True):
                cells += _cells(say, deviations.get(key) or _absent(*key), months)
            body.append(Row(cells, "sum" if key[1] == TOTAL else ""))
    titles = Row([text(""), *(group(title, len(each)) for title, each in zip(periods, columns, strict=True))], "groups")
    head = Row([text(""), *(cell for each in columns for cell in each)])
    return Grid([titles, head] if len(periods) > 1 else [head], body)


def significance_note(say: Language) -> str:
    return say("follow_significance", **SIGNIFICANT_PER_CENT)


def deviation_cells(say: Language, deviation: Deviation, places: int, scale: int = 1) -> list[Cell]:
    """The difference and the per cent. A significant deviation gets an arrow, which shows on paper too."""
    difference, style = deviation.difference, "significant" if deviation.is_significant else ""
    per_cent = change(say, deviation.per_cent, 1, style)
    if difference and deviation.is_significant:
        per_cent = Cell(f"{'▲' if difference > 0 else '▼'} {per_cent.text}", f"number {style}")
    return [change(say, difference and difference / scale, places, style), per_cent]


def _headers(say: Language, months: list[ComparedMonth], is_narrow: bool) -> list[Cell]:
    if not settled(months):
        return headers(say, "follow_projected")
    real = "follow_real" if settled(months) == months else "follow_real_and_projected"
    short = "_short" if is_narrow else ""
    return headers(say, real, f"follow_programmed{short}", f"follow_deviation{short}", "follow_per_cent")


def _cells(say: Language, deviation: Deviation, months: list[ComparedMonth]) -> list[Cell]:
    scale = _MWH_IN_A_GWH if deviation.topic in ("demand", "generation") else 1
    places = 1 if scale > 1 else 2
    style = "first" if settled(months) == months else "first projected"
    real = number(say, deviation.real and deviation.real / scale, places, style)
    if not settled(months):
        return [real]
    programmed = number(say, deviation.programmed and deviation.programmed / scale, places)
    return [real, programmed, *deviation_cells(say, deviation, places, scale)]


def _absent(topic: str, item: str) -> Deviation:
    """Stands for a row that only another period has."""
    return Deviation(topic, item, None, None, None)


def _label(say: Language, topic: str, item: str) -> str:
    if item == TOTAL:
        return say("total" if topic in ("demand", "generation") else "follow_all_bands")
    return say(f"in_{item}" if item in BANDS else f"follow_{item}")
