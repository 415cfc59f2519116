import io
import zipfile
from datetime import datetime, timedelta

import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from assets.ingestion import limits
from assets.ingestion.meters import archives
from assets.ingestion.meters.readings import load_readings
from assets.workspace.database import connect, create_table
from assets.workspace.problems import describe
from assets.workspace.schemas.metering import METERS
from tests.support.saving import xls, xlsx
from tests.support.sketch import Sketch

DAY = datetime(2023, 8, 2)


def ends(minutes=15):
    return [DAY + timedelta(minutes=minutes * (number + 1)) for number in range(24 * 60 // minutes)]


def download(separator="\t", quote=""):
    stamps = [" 8/02/23 00:15", *(f"{end:%H:%M}" for end in ends()[1:-1]), " 8/02/23 24:00"]
    rows = [["Kwh"], ["Time ", "M", "M", "M"], *([stamp, "0", str(n), "13200.5"] for n, stamp in enumerate(stamps))]
    return "\r\n".join(separator.join(f"{quote}{cell}{quote}" for cell in row) for row in rows)


def submission():
    return "M\tKwh\nFecha\tCANAL 1\tCANAL 2\n" + "".join(
        f"{end:%d/%m/%Y %H:%M}\t0\t{n}\n" for n, end in enumerate(ends())
    )


def listed(readings):
    return "meter,channel,end,kwh\n" + "".join(f"M,2,{end},{kwh}\n" for end, kwh in readings)


def zipped(**files):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in files.items():
            archive.writestr(name, text)
    return content.getvalue()


def in_two_columns():
    return "Medidor;Canal;Fecha;Hora;kWh\n" + "".join(
        f"M;2;02/08/2023;{(n + 1) // 4}:{(n + 1) % 4 * 15:02};{n}\n" for n in range(96)
    )


def parquet():
    content = io.BytesIO()
    pq.write_table(pa.table({"meter": ["M"] * 96, "channel": [2] * 96, "end": ends(), "kwh": range(96)}), content)
    return content.getvalue()


GRID = [["meter", "channel", "end", "kwh"], *(["M", 2, end, n] for n, end in enumerate(ends()))]
WHOLE = {
    "download": download(),
    "quoted": download(",", '"'),
    "submission": submission(),
    "columns moved and added": "M;Kwh;;\nCANAL 2;Fecha;Nota;CANAL 1\n"
    + "".join(f"{n};{end:%d/%m/%y %H:%M};ok;0\n" for n, end in enumerate(ends())),
    "list": listed(zip(ends(), range(96), strict=True)),
    "date and time apart": in_two_columns(),
    "parquet": parquet(),
    "xlsx": xlsx(GRID),
    "xls": xls(GRID),
    "zip in a zip": zipped(inner=zipped(day=download())),
}


def load(tmp_path, files, channels=(("M", 2),)):
    sketch = Sketch(tmp_path, "2023-08").write()
    for name, content in files.items():
        sketch.put(f"inputs/2023-08/smec/{name}", content)
    database = connect()
    database.execute("create schema inputs")
    create_table(database, "inputs.meters", METERS.sql_columns)
    database.executemany("insert into inputs.meters (meter, channel) values (?, ?)", channels)
    return database, describe(load_readings(database, sketch.provenance()))


def readings(tmp_path, files):
    database, problems = load(tmp_path, files)
    return dict(database.execute("select start, kwh from inputs.readings").fetchall()), problems


COUNTING = {end - timedelta(minutes=15): number for number, end in enumerate(ends())}


@pytest.mark.parametrize("layout", WHOLE)
def test_every_layout_gives_the_same_readings_under_any_name(tmp_path, layout):
    assert readings(tmp_path, {"deep/er/a.xlsx": WHOLE[layout]}) == (COUNTING, "")


def test_files_may_overlap_and_hold_several_days(tmp_path):
    later = download().replace("8/02", "8/03").split("\r\n", 2)[2]
    files = {"a": f"{download()}\r\n{later}", "again": submission(), ".DS_Store": b"\0\1", "~$a.xlsx": b"\0"}
    next_day = {start + timedelta(days=1): kwh for start, kwh in COUNTING.items()}
    assert readings(tmp_path, files) == (COUNTING | next_day, "")


@pytest.mark.parametrize("layout", ["download", "quoted", "submission", "list", "date and time apart"])
def test_a_file_that_is_cut_anywhere_in_a_row_gives_no_wrong_reading(tmp_path, layout):
    text = WHOLE[layout]
    end = text.index("\n", text.index("10:15"))
    for cut in range(end - 14, end, 1 if layout == "list" else 2):
        found, problems = readings(tmp_path, {"a": text[:cut]})
        assert found.items() <= COUNTING.items() or "cut off" in problems, text[:cut][-30:]


@pytest.mark.parametrize("layout", WHOLE)
@settings(max_examples=12)
@given(data=st.data())
def test_a_damaged_file_gives_sound_readings_or_says_what_is_wrong(tmp_path_factory, layout, data):
    content = bytearray(WHOLE[layout] if isinstance(WHOLE[layout], bytes) else WHOLE[layout].encode())
    scraps = st.binary(max_size=4) | st.sampled_from([b"\n", b'"', b"\t", b",", b"-", b"9" * 40, b"e999", b"\0"])
    for place, length, scrap in data.draw(st.lists(st.tuples(st.floats(0, 1), st.integers(0, 9), scraps), max_size=3)):
        content[int(place * len(content)) : int(place * len(content)) + length] = scrap
    found, problems = readings(tmp_path_factory.mktemp("damaged"), {"a": bytes(content)})
    assert found or "smec/a" in problems
    assert all(kwh >= 0 and start.month == 8 and start.minute % 15 == 0 for start, kwh in found.items())


@pytest.mark.parametrize(
    ("module", "limit", "value", "message"),
    [
        (limits, "MAX_FILE_BYTES", 2**20, "a.zip/1: It holds over 1 MB"),
        (archives, "MAX_UNPACKED_BYTES", 3 * 2**20, "a.zip: The archives unpack to over 3 MB"),
        (archives, "MAX_ARCHIVED_FILES", 1, "a.zip: The archives hold over 1 files"),
        (limits, "MAX_TABLE_ROWS", 1000, "a.zip/1: It has over 1,000 rows"),
    ],
)
def test_an_archive_past_a_limit_is_refused(tmp_path, monkeypatch, module, limit, value, message):
    monkeypatch.setattr(module, limit, value)
    assert message in readings(tmp_path, {"a.zip": zipped(**dict.fromkeys("12", "\n" * 2**21))})[1]


def test_an_archives_paths_never_reach_the_disk(tmp_path):
    assert readings(tmp_path / "market", {"a": zipped(**{"../../../../day": download()})}) == (COUNTING, "")
    assert not list(tmp_path.rglob("day"))


def test_two_different_readings_name_both_files(tmp_path):
    _, problems = readings(tmp_path, {"a": download(), "b": listed([(ends()[3], 77)])})
    assert "smec/b, line 2: M channel 2 reads 77.0 kWh" in problems
    assert "smec/a, line 6" in problems


def test_the_last_correction_by_path_wins(tmp_path):
    files = {
        "z": download(),
        "corrections/1": listed([(ends()[3], 77), (ends()[4], 55)]),
        "corrections/2": listed([(ends()[3], 88)]),
    }
    assert readings(tmp_path, files)[0] == COUNTING | {ends()[2]: 88, ends()[3]: 55}


def test_five_minute_readings_are_added_up(tmp_path):
    assert readings(tmp_path, {"a": listed((end, 2) for end in ends(5))}) == (dict.fromkeys(COUNTING, 6), "")


def test_a_day_of_97_is_refused(tmp_path):
    _, problems = readings(tmp_path, {"a": listed((end, 2) for end in [*ends(), DAY + timedelta(minutes=20)])})
    assert "M channel 2 has 97 readings on 2023-08-02" in problems


def test_a_day_of_95_has_one_gap_and_nothing_shifts(tmp_path):
    found, _ = readings(tmp_path, {"a": download().replace("10:15\t0\t40\t13200.5\r\n", "")})
    assert found == {start: kwh for start, kwh in COUNTING.items() if kwh != 40}


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (download().replace("\t40\t", "\t-40\t"), "line 43: kwh '-40' is below 0"),
        (download().replace("Kwh", "MWh"), "Its readings are in MWh"),
        (download().replace("\tM", "\tN"), "The meter N is not in the meters table"),
        (download().replace(" 8/02", " 2/08"), "lie outside the month"),
        (zipped(day=download())[:99], "cannot be opened"),
        (zipped(a=zipped(b=zipped(c=zipped(d="")))), "nested over 3 deep"),
        ("Dear colleagues,", "in none of the meter layouts"),
        (
            xls([["a"], [*[None] * 255, "b"]]).replace(b"\1\0\xff\0", b"\xff" * 4),
            "it is damaged, protected or too large",
        ),
        (download()[:19], "a header and no readings"),
        (in_two_columns().replace(";1:00;", ";1;"), "line 5: time '1' is not a time of day"),
        (in_two_columns().replace("2023;1:00", "2023 02:00;1:00"), "line 5: This row's time is missing, or is not"),
    ],
    ids=[
        "negative",
        "unit",
        "unknown meter",
        "other month",
        "cut zip",
        "nested",
        "a letter",
        "vast xls",
        "no rows",
        "bare hour",
        "two times",
    ],
)
def test_what_cannot_be_used_is_said(tmp_path, content, message):
    assert message in readings(tmp_path, {"a": content})[1]


@pytest.mark.parametrize("layout", ["download", "submission"])
def test_five_real_meters_give_their_totals(tmp_path, real_data, layout):
    totals = {
        ("SMNEM21P", 2): 49_819,
        ("SMNEM22P", 2): 92_258,
        ("SMNEM23P", 2): 39_388,
        ("SMNEM24P", 2): 60_918,
        ("SMNEC25P", 1): 5_496,
    }
    database, problems = load(
        tmp_path, {path.name: path.read_bytes() for path in (real_data / "smec" / layout).iterdir()}, list(totals)
    )
    found = database.execute("select meter, channel, sum(kwh) from inputs.readings group by all").fetchall()
    assert ({(meter, channel): kwh for meter, channel, kwh in found}, problems) == (totals, "")
