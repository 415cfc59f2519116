"""Reads one table or some meter files, without a workspace."""

from assets.ingestion.meters.receive import Receiver
from assets.ingestion.tables import read_table
from assets.workspace.database import connect, create_table
from assets.workspace.problems import UserError, describe
from assets.workspace.schemas import TABLES
from assets.workspace.schemas.metering import METERS


def _bytes(content):
    return content if isinstance(content, bytes) else content.encode()


def read(content, table=TABLES["market_prices"], currency="ARS"):
    """Reads a table, and returns its rows (None if it is refused) and the messages for the user."""
    try:
        found = read_table(table, "t.csv", _bytes(content), currency)
    except UserError as error:
        return None, str(error)
    return found.rows.drop_columns(["file", "line"]).to_pylist(), describe(found.problems)


def received(content, name="m", channels=(("M", 1),)):
    """Reads one meter file, and returns its kWh as sent, by the end of each interval, and the messages for the user."""
    with connect() as database:
        database.execute("create schema inputs")
        create_table(database, "inputs.meters", METERS.sql_columns)
        database.executemany("insert into inputs.meters (meter, channel) values (?, ?)", channels)
        receiver = Receiver(database)
        receiver.receive([(f"inputs/2001-07/smec/{name}", _bytes(content))])
        rows = database.execute("select interval_end, kwh from temp.received").fetchall()
    return dict(rows), describe(receiver.problems).replace("inputs/2001-07/smec/", "")
