"""Surveys the sheets of an xlsx file, in one pass over their XML."""

import posixpath
import zipfile
from collections.abc import Iterator
from functools import lru_cache
from xml.parsers import expat

from assets.ingestion.spreadsheets.formats import changes_meaning
from assets.ingestion.spreadsheets.grid import Area, Place, Survey
from assets.ingestion.unknown_values import is_error
from assets.language import tr

WORKBOOK_PART = "xl/workbook.xml"
_BUILT_IN_FORMATS = {"9": "0%", "10": "0.00%", "11": "0.00E+00", "48": "##0.0E+0"}
_TRUE = ("1", "true")
_LAST_COLUMN = 16_384
_CHUNK_BYTES = 2**20

Attributes = dict[str, str]


def survey_xlsx(archive: zipfile.ZipFile, surveys: dict[str, Survey]) -> Iterator[None]:
    """Fills `surveys` by sheet name. It yields after each chunk, so that the caller can stop at a limit."""
    parts = {name.lower().replace("\\", "/"): name for name in archive.namelist()}
    book = _elements(archive, WORKBOOK_PART)
    targets = {each.get("Id"): each.get("Target", "") for _, each in _elements(archive, "xl/_rels/workbook.xml.rels")}
    formats = _formats(_elements(archive, parts["xl/styles.xml"])) if "xl/styles.xml" in parts else {}
    settings = {key: value for tag, each in book if tag in ("workbookPr", "calcPr") for key, value in each.items()}
    for sheet in (each for tag, each in book if tag == "sheet"):
        target = targets[next((value for key, value in sheet.items() if key.endswith(":id")), "")]
        part = target if target.startswith("xl/") else posixpath.normpath(posixpath.join("/xl", target))[1:]
        survey = surveys[sheet["name"]] = Survey(
            counts_from_1904=settings.get("date1904") in _TRUE,
            # A program that cannot calculate formulas asks for a recalculation on opening. A spreadsheet clears that
            # request when it saves.
            zero_is_placeholder=settings.get("fullCalcOnLoad") in _TRUE,
        )
        parser = _SheetScanner(survey, formats).parser
        with archive.open(parts[part.lower()]) as stream:
            while chunk := stream.read(_CHUNK_BYTES):
                parser.Parse(chunk)
                yield
        parser.Parse(b"", True)


def _elements(archive: zipfile.ZipFile, part: str) -> list[tuple[str, Attributes]]:
    """A part's elements in order, without their namespace prefixes."""
    found: list[tuple[str, Attributes]] = []
    parser = expat.ParserCreate()
    parser.StartElementHandler = lambda tag, attributes: found.append((tag.rpartition(":")[2], attributes))
    with archive.open(part) as stream:
        parser.ParseFile(stream)
    return found


def _formats(styles: list[tuple[str, Attributes]]) -> dict[str, str]:
    """By a cell's style number: the number formats that change a meaning."""
    codes, used, section = dict(_BUILT_IN_FORMATS), [], ""
    for tag, each in styles:
        if tag in ("numFmts", "cellStyleXfs", "cellXfs", "dxfs"):
            section = tag
        elif (section, tag) == ("numFmts", "numFmt"):
            codes[each["numFmtId"]] = each.get("formatCode", "")
        elif (section, tag) == ("cellXfs", "xf"):
            used.append(codes.get(each.get("numFmtId", ""), ""))
    return {str(number): code for number, code in enumerate(used) if changes_meaning(code)}


class _SheetScanner:
    def __init__(self, survey: Survey, formats: dict[str, str]) -> None:
        self._survey, self._formats = survey, formats
        self._row = self._column = -1
        self._cell: Attributes = {}
        self._prefix = ""  # of the sheet's own elements
        self._awaits_text_result = False
        self.parser = expat.ParserCreate()
        self.parser.StartElementHandler = self._start

    def _start(self, tag: str, attributes: Attributes) -> None:
        if tag == "c":
            self._cell, self._awaits_text_result = attributes, False
            if "r" in attributes:
                self._row, self._column = _place(attributes["r"])
            else:
                self._column += 1
        elif (tag == "v" or tag == "is") and self._column >= 0:
            self._value()
        elif tag == "row":
            self._row, self._column = int(attributes.get("r", self._row + 2)) - 1, -1
            if attributes.get("hidden") in _TRUE:
                self._survey.hidden_rows.add(self._row)
        elif tag == "f" and self._column >= 0:
            self._survey.fill(self._row, self._column, 0)
            self._survey.formulas.append((self._row, self._column))
            self._awaits_text_result = self._cell.get("t") in ("str", "s", "inlineStr")
        elif tag == "col" and attributes.get("hidden") in _TRUE:
            last = min(int(attributes["max"]), _LAST_COLUMN)
            self._survey.hidden_columns.update(range(max(int(attributes["min"]) - 1, 0), last))
        elif tag == "mergeCell":
            first, _, last_cell = attributes["ref"].partition(":")
            self._survey.merged.append(Area(*_place(first), *_place(last_cell or first)))
        elif ":" in tag:
            prefix, _, name = tag.rpartition(":")
            if name == "worksheet":
                self._prefix = prefix
            elif prefix == self._prefix:  # an extension's `xm:f` is no cell's formula
                self._start(name, attributes)

    def _value(self) -> None:
        survey, place = self._survey, (self._row, self._column)
        survey.fill(self._row, self._column)
        kind = self._cell.get("t", "n")
        if kind == "n":
            if code := self._formats.get(self._cell.get("s", "0")):
                survey.formats[code].append(place)
        elif kind == "e":
            survey.errors[place] = "#VALUE!"
            self.parser.CharacterDataHandler = self._error_text
        elif kind == "b":
            survey.booleans.append(place)
        elif self._awaits_text_result:  # the result is text, and empty text is a true result
            survey.formulas.pop()
            self._awaits_text_result = False

    def _error_text(self, text: str) -> None:
        self.parser.CharacterDataHandler = None
        if self._cell.get("t") == "e" and is_error(text):
            self._survey.errors[self._row, self._column] = text


def _place(reference: str) -> Place:
    letters = reference.rstrip("0123456789")
    if (row := int(reference[len(letters) :])) < 1:
        raise ValueError(tr("it has a cell {reference}", reference=reference))
    return row - 1, _column(letters)


@lru_cache(maxsize=_LAST_COLUMN)
def _column(letters: str) -> int:
    if not (letters.isascii() and letters.isalpha() and len(letters) < 8):
        raise ValueError(tr("it has a column {letters!r}", letters=letters[:8]))
    return sum((ord(letter) - ord("@")) * 26**power for power, letter in enumerate(reversed(letters.upper()))) - 1
