"""Why two results differ: the files that changed, and the rows within them."""

from assets.workspace.database import Database, create_table, literal
from assets.workspace.provenance import provenance_changes, version_changes
from assets.workspace.schemas import ALL_TABLES
from assets.workspace.snapshots import Snapshot

COLUMNS = {**dict.fromkeys(("source", "change", "key", "previous", "current", "file"), "varchar"), "line": "integer"}

# For each table: its key columns, and the value columns that are compared.
_COMPARED = {
    "readings": (["meter", "channel", "start"], ["kwh"]),
    "parameters_in_force": (["parameter"], ["value"]),
    **{
        table.name: (key, [column.sql_name for column in table.columns if column.sql_name not in key])
        for table in ALL_TABLES.values()
        if table.name != "parameters"
        for key in [[*table.key, *(table.span or ())[:1]]]
    },
}


def create_input_changes(database: Database, before: Snapshot | None, after: Snapshot) -> None:
    """Makes the table `input_changes`: a row for each changed file or setting, then one for each changed row."""
    create_table(database, "input_changes", COLUMNS)
    if before is None:
        return
    for change in causes(before, after):
        database.execute(f"insert into input_changes (source, change) values ('basis', {literal(change)})")
    for name, (key, values) in _COMPARED.items():
        table = f"inputs.{name}"
        entries = [each.manifest["tables"].get(table) for each in (before, after)]
        if entries[1] and (not entries[0] or entries[0]["fingerprint"] != entries[1]["fingerprint"]):
            now = after.scan(table)
            was = before.scan(table) if entries[0] else f"(from {now} limit 0)"
            stored = {column for column, *_ in database.execute(f"describe from {was}").fetchall()}
            database.execute(_changed_rows(name, was, now, key, [value for value in values if value in stored]))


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
            concat_ws(' ', {", ".join(f"coalesce(now.{c}, was.{c})" for c in key)}),
            {shown("was")},
            {shown("now")},
            if(now.is_there, now.file, was.file),
            if(now.is_there, now.line, was.line)
        from (select true as is_there, * from {was}) as was
        full join (select true as is_there, * from {now}) as now
            on {" and ".join(f"was.{c} is not distinct from now.{c}" for c in key)}
        where {" or ".join(f"was.{c} is distinct from now.{c}" for c in ["is_there", *values])}
    """
