"""Sets a sheet as a PDF table that fits the page, and whose header is repeated on each page.

Cells are plain strings, which ReportLab never reads as markup, and which it sets much faster than paragraphs.
"""

from collections.abc import Collection
from typing import Any

from reportlab.lib.colors import white
from reportlab.platypus import Table

from assets.reports.documents.language import Language
from assets.reports.documents.pdf.text import BOLD, INK, REGULAR, RULE, SOFT, TEXT, printable, width_of, wrapped
from assets.reports.documents.sheet import DECIMAL_PLACES, Sheet, cell_text

_SIZE = 8.0
_PADDING = 4.0  # on each side of a cell
_NARROWEST_TEXT = 48.0  # the letters get smaller before a column of longer text gets narrower than this
_TALLEST_ROW = 20  # in lines. A taller row may run over to the next page.


def table(say: Language, sheet: Sheet, width: float, soft_rows: Collection[int] = ()) -> Table:
    """`soft_rows` are the positions of the rows that only explain the row above them. They are set in grey."""
    columns = sheet.columns
    head = [printable(column.header) for column in columns]
    body = [[printable(cell_text(say, *cell)) for cell in zip(row, columns, strict=True)] for row in sheet.rows]
    sums = zip(sheet.totals[1:], columns[1:], strict=False)
    foot = [[say("total"), *(printable(cell_text(say, *cell)) for cell in sums)]] if sheet.totals else []
    widths, size = _layout(sheet, head, body, foot, width)

    def fitted(row: list[str], font: str) -> list[str]:
        return [wrapped(text, font, size, room - 2 * _PADDING + 0.01) for text, room in zip(row, widths, strict=True)]

    cells = [fitted(head, BOLD), *(fitted(row, REGULAR) for row in body), *(fitted(row, BOLD) for row in foot)]
    looks: list[tuple[Any, ...]] = [
        ("FONT", (0, 0), (-1, -1), REGULAR, size, 1.2 * size),
        ("TEXTCOLOR", (0, 1), (-1, -1), TEXT),
        ("VALIGN", (0, 1), (-1, -1), "TOP"),
        ("LEFTPADDING", (0, 0), (-1, -1), _PADDING),
        ("RIGHTPADDING", (0, 0), (-1, -1), _PADDING),
        ("FONTNAME", (0, 0), (-1, 0), BOLD),
        ("TEXTCOLOR", (0, 0), (-1, 0), white),
        ("BACKGROUND", (0, 0), (-1, 0), INK),
        *(("ALIGN", (n, 0), (n, -1), "RIGHT") for n, each in enumerate(columns) if each.kind in DECIMAL_PLACES),
        *(("LINEBELOW", (0, n), (-1, n), 0.4, RULE) for n in range(1, len(body) + 1) if n not in soft_rows),
    ]
    for row in soft_rows:
        span = ((0, row + 1), (-1, row + 1))
        looks += [("TEXTCOLOR", *span, SOFT), ("TOPPADDING", *span, 0), ("BOTTOMPADDING", (0, row), (-1, row), 1)]
        looks.append(("NOSPLIT", (0, row), (-1, row + 1)))
    if foot:
        total = len(cells) - 1
        looks += [("FONTNAME", (0, total), (-1, total), BOLD), ("LINEABOVE", (0, total), (-1, total), 1, INK)]
    if is_tall := any(text.count("\n") >= _TALLEST_ROW for row in cells for text in row):
        looks = [look for look in looks if look[0] != "NOSPLIT"]
    return Table(cells, widths, style=looks, repeatRows=1, splitInRow=int(is_tall), spaceBefore=3)


def _layout(
    sheet: Sheet, head: list[str], body: list[list[str]], foot: list[list[str]], width: float
) -> tuple[list[float], float]:
    """The columns' widths and the size of the letters. A number or a date is never broken, but text may be."""
    least, most = [], []
    for index, column in enumerate(sheet.columns):
        cells = [width_of(row[index], font, _SIZE) for rows, font in ((body, REGULAR), (foot, BOLD)) for row in rows]
        longest_word = max(width_of(word, BOLD, _SIZE) for word in head[index].split(" "))
        is_text = column.kind in ("text", "value", "concept")
        least.append(max(longest_word, min(max(cells), _NARROWEST_TEXT) if is_text else max(cells)))
        most.append(max(width_of(head[index], BOLD, _SIZE), *cells))
    room = width - 2 * _PADDING * len(head)
    scale = min(1.0, room / sum(least))
    widths = _shared_out([scale * each for each in least], [scale * each for each in most], room)
    return [each + 2 * _PADDING for each in widths], scale * _SIZE


def _shared_out(least: list[float], most: list[float], room: float) -> list[float]:
    """Widths that fill the room. The columns that lack least are satisfied first, so that few columns wrap."""
    widths, spare = list(least), room - sum(least)
    by_need = sorted(range(len(least)), key=lambda index: most[index] - least[index])
    for served, index in enumerate(by_need):
        more = min(most[index] - least[index], spare / (len(least) - served))
        widths[index] += more
        spare -= more
    return [each + spare / len(widths) for each in widths]
