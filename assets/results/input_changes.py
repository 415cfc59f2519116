"""Why two results differ: the files that changed, and the rows within them."""

from assets.language import in_language
from assets.workspace.database import Database, column_types, create_table, literal
from assets.workspace.provenance import provenance_changes, version_changes
from assets.workspace.schemas import ALL_TABLES
from assets.workspace.schemas.model import Table
from assets.workspace.snapshots import Snapshot

COLUMNS = {**dict.fromkeys(("source", "change", "key", "previous", "current", "file"), "varchar"), "line": "integer"}


def compared_columns(table: Table) -> tuple[list[str], list[str]]:
    """The columns that pair a table's rows between two results, and the other columns, whose values are compared."""
    key = [*table.key, *(table.span or ())[:1]]
    return key, [column.sql_name for column in table.columns if column.sql_name not in key]


_COMPARED = {
    "readings": (["meter", "channel", "start"], ["kwh"]),
    "parameters_in_force": (["parameter"], ["value"]),
    **{name: compared_columns(table) for name, table in ALL_TABLES.items() if name != "parameters"},
}


def create_input_changes(database: Database, before: Snapshot | None, after: Snapshot) -> None:
    """Makes the table `input_changes`: a row for each changed file or setting, then one for each changed row."""
    create_table(database, "input_changes", COLUMNS)
    if before is None:
        return
    for change in causes(before, after):
        database.execute(
            f"insert into input_changes (source, change) values ('basis', {literal(in_language(change, 'en'))})"
        )
    own = {name: (of["key"], of["values"]) for rule in after.own_rules for name, of in rule["tables"].items()}
    for name, (key, values) in (_COMPARED | own).items():
        table = f"inputs.{name}"
        entries = [each.manifest["tables"].get(table) for each in (before, after)]
        if entries[1] and (not entries[0] or entries[0]["fingerprint"] != entries[1]["fingerprint"]):
            now = after.scan(table)
            was = before.scan(table) if entries[0] else f"(from {now} limit 0)"
            if name in own:  # a rule's author may have changed a column's type
                was, now = (f"(select columns(*)::varchar from {side})" for side in (was, now))
            elif name == "readings":
                was, now = _of_changed_meters(database, was, now)
            database.execute(_changed_rows(name, *_aligned(database, was, now, key, values)))


def _of_changed_meters(database: Database, was: str, now: str) -> tuple[str, str]:
    """Keeps the readings of the meters whose checksums differ. Pairing millions of equal readings is much slower."""
    database.execute(f"""
        create or replace temp table changed_meters as
        select meter from (
            select meter, channel, start, kwh, -1 as side from {was}
            union all select meter, channel, start, kwh, 1 from {now}
        )
        group by meter
        having sum(hash(hash(channel, start, kwh))) filter (side = 1)
            is distinct from sum(hash(hash(channel, start, kwh))) filter (side = -1)
    """)
    return f"(from {was} where meter in (from changed_meters))", f"(from {now} where meter in (from changed_meters))"


def _aligned(
    database: Database, was: str, now: str, key: list[str], values: list[str]
) -> tuple[str, str, list[str], list[str]]:
    """Allows for a result of an earlier version, whose table may lack some columns.

    A column of the key that one side lacks is empty there. Any other such column is not compared.
    """
    sides, columns = [], []
    for side in (was, now):
        columns.append(column_types(database, f"from {side}"))
        lacking = "".join(f", null as {column}" for column in key if column not in columns[-1])
        sides.append(f"(select *{lacking} from {side})")
    return sides[0], sides[1], key, [value for value in values if all(value in each for each in columns)]


def causes(before: Snapshot, after: Snapshot) -> list[str]:
    then, now = before.manifest["basis"], after.manifest["basis"]
    return provenance_changes(then, now) + version_changes(then, now)


def _changed_rows(name: str, was: str, now: str, key: list[str], values: list[str]) -> str:
    def shown(side: str) -> str:
        changed = (
            f"if(was.{c} is distinct from now.{c}, '{c}=' || coalesce({side}.{c}::varchar, ''), null)" for c in values
        )
        return f"if({side}.is_there, concat_ws(' ', null, {', '.join(changed)}), null)" if values else "null"

    return f"""
        insert into input_changes
        select
            {literal(name)},
            case when was.is_there is null then 'added' when now.is_there is null then 'removed' else 'changed' end,
            concat_ws(' ', {", ".join(f"coalesce(now.{c}, was.{c})" for c in key) or "null"}),
            {shown("was")},
            {shown("now")},
            if(now.is_there, now.file, was.file),
            if(now.is_there, now.line, was.line)
        from (select true as is_there, * from {was}) as was
        full join (select true as is_there, * from {now}) as now
            on {" and ".join(f"was.{c} is not distinct from now.{c}" for c in key) or "true"}
        where {" or ".join(f"was.{c} is distinct from now.{c}" for c in ["is_there", *values])}
    """
