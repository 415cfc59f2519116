"""Each meter layout gives the readings that were meant, and reports any that it does not take."""

from datetime import datetime, time, timedelta
from decimal import Decimal

import pytest

from assets.ingestion.meters import archives
from assets.workspace.problems import describe
from tests.support.reading import received
from tests.support.saving import WORKBOOKS, Cell, Page, xlsx, zipped

DAY = datetime(2001, 7, 31)
ONE, TWO, THREE = (DAY + timedelta(hours=hour) for hour in (1, 2, 3))
LAYOUTS = {
    "download": lambda rows: [["Kwh"], ["Time", "M"], *map(list, rows)],
    "submission": lambda rows: [["M", "Kwh"], ["Fecha", "CANAL 1"], *map(list, rows)],
    "list": lambda rows: [["medidor", "fecha", "energía"], *(["M", *row] for row in rows)],
}
every_layout = pytest.mark.parametrize("layout", LAYOUTS.values(), ids=LAYOUTS)


def text(rows, delimiter=";"):
    return "".join(delimiter.join(map(str, row)) + "\n" for row in rows)


@pytest.mark.parametrize("save", WORKBOOKS.values(), ids=WORKBOOKS)
def test_every_sheet_of_a_correction_is_read_whatever_its_layout(save):
    pages = [layout([(end, 500)]) for layout, end in zip(LAYOUTS.values(), (ONE, TWO, THREE), strict=True)]
    assert received(save([["Portada"]], *pages), "corrections/m") == ({ONE: 500, TWO: 500, THREE: 500}, "")


@every_layout
def test_a_sheet_that_is_not_read_is_named(layout):
    first, rest = layout([(ONE, 5)]), Page([[TWO, 6]], "Tarde")
    assert received(xlsx(first, rest))[1].startswith("Note: m: The sheet Tarde holds data, and is not read.")
    assert received(xlsx(first, rest), "corrections/m")[1].startswith("corrections/m: The sheet Tarde holds data")
    found, said = received(xlsx(first, Page(layout([(TWO, 6)]), "Vieja", hidden=True)))
    assert found == {ONE: 5}
    assert "The sheet Vieja (hidden) holds data" in said


@every_layout
def test_a_reading_that_is_unknown_is_not_a_gap(layout):
    cells = [Cell(error="#DIV/0!"), Cell(formula="1+1"), Cell(9, spans=(2, 1)), None, Cell(2, '0 "MWh"')]
    rows = layout([(DAY + timedelta(hours=hour), cell) for hour, cell in enumerate(cells, 1)])
    said = received(xlsx([["Portada"]], Page(rows, "Datos")))[1]
    assert "m [Datos], line" in said
    for fault in ("'#DIV/0!' is a spreadsheet's error", "saved without its result", "is merged over", "shown in MWh"):
        assert fault in said


@every_layout
@pytest.mark.parametrize("delimiter", [";", "\t", "|"])
def test_grouped_thousands_are_refused_unless_another_number_tells(layout, delimiter):
    def read(first):
        return received(text(layout([(ONE, first), (TWO, "1.500")]), delimiter))

    assert "may be 1.500 or 1500" in read("900")[1]
    assert read("900,5") == ({ONE: 900.5, TWO: 1500}, "")
    assert read("1.000.000") == ({ONE: 1_000_000, TWO: 1500}, "")
    assert read("0.250") == ({ONE: 0.25, TWO: 1.5}, "")


@every_layout
def test_a_point_is_decimal_in_a_workbooks_number_and_in_a_file_parted_by_commas(layout):
    rows = layout([(ONE, 900), (TWO, 1.125)])
    assert received(xlsx(rows)) == received(text(rows, ",")) == ({ONE: 900, TWO: Decimal("1.125")}, "")
    assert "may be 1.500 or 1500" in received(xlsx(layout([(ONE, 1.25), (TWO, "1.500")])))[1]


@every_layout
@pytest.mark.parametrize("milliseconds", [-5, 5])
def test_a_month_of_dragged_times_is_put_back(layout, milliseconds):
    """Five-minute readings drift by 45 seconds in a month, which is nearer to the wrong minute."""
    ends = [datetime(2001, 7, 1) + timedelta(minutes=5 * n) for n in range(1, 31 * 288 + 1)]
    rows = layout([(end + timedelta(milliseconds=milliseconds * n), n) for n, end in enumerate(ends)])
    save = xlsx if layout is LAYOUTS["submission"] else text
    assert received(save(rows)) == ({end: n for n, end in enumerate(ends)}, "")


@pytest.mark.parametrize(
    "header", [[["M", "kWh"], ["Fecha", "Hora", "Canal 1"]], [["fecha", "hora", "kwh", "medidor"]]]
)
def test_a_day_merged_beside_dragged_hours_is_read(header):
    hours = [Cell(n / 24 - n * 0.005 / 86_400, "hh:mm") for n in range(1, 24)] + [Cell(1 + 0.005 / 86_400, "hh:mm")]
    rows = [[None, hour, n, "M"][: len(header[-1])] for n, hour in enumerate(hours, 1)]
    rows[0][0] = Cell(DAY, "dd/mm/yy", spans=(24, 1))
    assert received(xlsx([*header, *rows])) == ({DAY + timedelta(hours=n): n for n in range(1, 25)}, "")


@pytest.mark.parametrize("save", [text, xlsx])
def test_a_smec_files_row_of_totals_is_passed_over(save):
    assert received(save(LAYOUTS["submission"]([(ONE, 5), ("TOTAL", 5), ("total día", 5)]))) == ({ONE: 5}, "")


def test_a_submissions_hour_may_have_its_own_column():
    assert received("M;Kwh\nFecha;Hora;CANAL 1\n31/07/2001;02:00;7\n") == ({TWO: 7}, "")


def test_a_meters_code_may_be_merged_over_its_channels_or_be_a_number():
    rows = [["Kwh"], ["Time", Cell(123, "00000", spans=(1, 2))], [ONE, 0, 5], [time(2), 0, 6]]
    assert received(xlsx(rows), channels=[("00123", 2)]) == ({ONE: 5, TWO: 6}, "")


@every_layout
@pytest.mark.parametrize("save", [text, xlsx])
def test_a_title_that_says_mwh_is_refused(layout, save):
    said = received(save([["Energía activa en MWh"], *layout([(ONE, 5)])]))[1]
    assert said.startswith("m, line 1: The file says 'Energía activa en MWh', but kwh is read in kWh.")
    assert received(save([["Planta de 5 MW; energía en kWh"], *layout([(ONE, 5)])])) == ({ONE: 5}, "")


@pytest.mark.parametrize(
    ("header", "message"),
    [
        ("M;GWh\nFecha;CANAL 1\n", "m, line 1: Its readings are in GWh."),
        ("M;kWh x 1000\nFecha;CANAL 1\n", "m, line 1: Its readings are in kWh x 1000."),
        ("M;Kwh\nFecha;CANAL 1 (Wh)\n", "m, line 2: The column CANAL 1 (Wh) is not in kWh."),
        ("fecha;Energía (MWh);medidor\n", "m, line 1: The column Energía (MWh) is in another unit"),
    ],
)
def test_a_header_that_says_another_unit_is_refused(header, message):
    assert message in received(f"{header}31/07/2001 01:00;5\n")[1]


@pytest.mark.parametrize("save", [text, xlsx])
def test_energy_in_a_column_that_is_not_read_is_reported(save):
    header = ["Fecha", "Canal 1 (kWh)", "CANAL 2", "CANAL 3", "CANAL 4 (kVArh)", "CH5", "Nota"]
    found, said = received(save([["M", "Kwh"], header, [ONE, 5, 0, 0, 1, 0, "ok"], [TWO, 6, 7, 0, 1, 8, "ok"]]))
    assert found == {ONE: 5, TWO: 6}
    assert "Note: m, line 4: M channel 2 is not in the meters table" in said
    assert "Note: m, line 4: The column CH5 holds figures" in said
    assert said.count("Note:") == 2
    download = [["Kwh"], ["Time", "M", "M", "M"], [ONE, 5, 0, 13_200]]
    assert received(save(download)) == ({ONE: 5}, "")


def test_what_a_correction_fails_to_change_is_reported():
    said = received(f"meter,channel,end,kwh\nM,1,{ONE},\nM,2,{TWO},0\n", "corrections/m")[1]
    assert "line 2: 1 rows of this correction, from this one on, have no reading" in said
    assert "line 3: M channel 2 is not in the meters table" in said
    assert "\ncorrections/m: It has no channel that is in the meters table." in said


def unpack(folder, files):
    for name, content in files.items():
        (folder / name).write_bytes(content)
    unpacker = archives.Unpacker()
    return [name for name, _ in unpacker.files({name: folder / name for name in files})], describe(unpacker.problems)


@pytest.mark.parametrize("is_nested", [True, False])
def test_archives_past_the_limit_are_refused_before_any_file_is_read(tmp_path, monkeypatch, is_nested):
    monkeypatch.setattr(archives, "MAX_UNPACKED_BYTES", 8 * 2**20)
    monkeypatch.setattr(archives, "_MEASURE_FROM_BYTES", 2**19)
    nine = dict.fromkeys("123456789", zipped(day=" " * 2**20))
    names, said = unpack(tmp_path, {"all": zipped(**nine)} if is_nested else nine)
    assert names == []
    assert said.count("The archives unpack to over 8 MB") == 1


def test_an_archive_of_hidden_files_gets_a_note(tmp_path):
    assert "Note: a: This archive holds no files" in unpack(tmp_path, {"a": zipped(**{".old/day": "1"})})[1]
