"""Meter files read on their own, with no other table than `meters`."""

from datetime import timedelta

from assets.ingestion.meters.readings import load_readings
from assets.workspace.database import connect, create_table, insert_rows
from assets.workspace.problems import describe
from assets.workspace.schemas.metering import METERS
from tests.support.sketch import Sketch


def every(minutes, start, finish, kwh):
    """Readings of `kwh` every `minutes` minutes from `start` to `finish`, as pairs of interval end and kWh."""
    count = (finish - start) // timedelta(minutes=minutes)
    return [(start + timedelta(minutes=minutes * number), kwh) for number in range(1, count + 1)]


def as_list(readings, meter="M"):
    return "meter,end,kwh\n" + "".join(f"{meter},{end},{kwh}\n" for end, kwh in readings)


class Loaded:
    """The readings, notes and errors from loading `files` for the meter M. A file is text, or pairs of end and kWh."""

    def __init__(self, root, files, month="2023-08", spans=((None, None),)):
        sketch = Sketch(root, month).write()
        for name, content in files.items():
            sketch.put(f"inputs/{month}/smec/{name}", content if isinstance(content, str) else as_list(content))
        database = connect()
        database.execute("set threads = 1; create schema inputs")
        create_table(database, "inputs.meters", METERS.sql_columns)
        rows = [{"meter": "M", "channel": 1, "installed": first, "removed": last} for first, last in spans]
        insert_rows(database, "inputs.meters", rows)
        problems = load_readings(database, sketch.provenance())
        self.notes = describe(problem for problem in problems if problem.is_notice)
        self.errors = describe(problem for problem in problems if not problem.is_notice)
        self.kwh = dict(database.execute("select start, kwh from inputs.readings").fetchall())
        self.total = sum(self.kwh.values())
