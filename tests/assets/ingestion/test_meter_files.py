import io
import zipfile
from datetime import datetime, timedelta

import pytest

from assets.ingestion.meters.readings import load_readings
from assets.modelling.lineage import empty_database
from assets.workspace.problems import describe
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
    with zipfile.ZipFile(content, "w") as archive:
        for name, text in files.items():
            archive.writestr(name, text)
    return content.getvalue()


def load(tmp_path, files, channels=(("M", 2),)):
    sketch = Sketch(tmp_path, "2023-08").write()
    for name, content in files.items():
        sketch.put(f"inputs/2023-08/smec/{name}", content)
    database = empty_database()
    database.executemany("insert into inputs.meters (meter, channel) values (?, ?)", channels)
    return database, describe(load_readings(database, sketch.basis()))


def readings(tmp_path, files):
    database, problems = load(tmp_path, files)
    return dict(database.execute("select start, kwh from inputs.readings").fetchall()), problems


COUNTING = {end - timedelta(minutes=15): number for number, end in enumerate(ends())}


@pytest.mark.parametrize(
    "files",
    [
        {"a.txt": download()},
        {"a.xlsx": download(",", '"')},
        {"deep/er/a": submission()},
        {"a.csv": listed(zip(ends(), range(96), strict=True))},
        {"a.bin": zipped(inner=zipped(day=download()))},
        {"a": download(), "again": submission(), ".DS_Store": b"\0\1"},
    ],
    ids=["download", "quoted", "submission", "list", "zip in a zip", "sent twice"],
)
def test_every_layout_gives_the_same_readings(tmp_path, files):
    assert readings(tmp_path, files) == (COUNTING, "")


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
    assert readings(tmp_path, files) == (COUNTING | {ends()[2]: 88, ends()[3]: 55}, "")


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
    ],
    ids=["negative", "unit", "unknown meter", "other month", "cut zip", "nested", "a letter"],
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
