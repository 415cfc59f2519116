"""An edition is one draft or revision in one language. All of its documents read their data through it."""

import re
from collections.abc import Callable
from datetime import datetime
from functools import cache, cached_property
from pathlib import Path
from typing import Any, Self, cast
from zoneinfo import ZoneInfo

from assets.reports.documents.language import Language
from assets.reports.documents.sheet import Column, Kind, Sheet
from assets.results.carrying import carried_by
from assets.results.comparisons import COMPARISONS, attach_table
from assets.results.former import former_results, own_accounts
from assets.results.identifier import draft_identifier
from assets.results.issue_records import CARRIES
from assets.workspace.database import records
from assets.workspace.layout import Workspace
from assets.workspace.month import Month
from assets.workspace.snapshots import Snapshot, preceding

_NAME_IN_SQL = re.compile(r"(?:inputs\.)?\w+")


class Edition:
    """Use it in a `with` block, which closes its database."""

    def __init__(self, workspace: Workspace, snapshot: Snapshot, language: str | None) -> None:
        accounts = own_accounts(workspace, snapshot) if snapshot.has("ledger") else {}
        self.snapshot, self.say = snapshot, Language(language or workspace.market.language, accounts)
        self.folder = workspace.documents(snapshot.month) / snapshot.label
        self.market = snapshot.manifest["basis"]["market"]
        self.concepts = snapshot.manifest["concepts"]
        self.database = snapshot.connect()
        self.workspace = workspace
        self._attached: set[str] = set()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self.database.close()

    def path(self, name: str, suffix: str) -> Path:
        return self.folder / f"{name}-{self.say.code}.{suffix}"

    @cached_property
    def status(self) -> str:
        """The line that marks a document as a draft, or gives its revision and the date of issue."""
        if not self.snapshot.revision:
            return self.say("draft")
        time_zone = ZoneInfo(self.workspace.market.country.time_zone)
        issued = datetime.fromisoformat(self.snapshot.manifest["issued_at"]).astimezone(time_zone)
        return self.say("revision", number=self.snapshot.revision, date=self.say.date(issued.date()))

    @cached_property
    def identifier(self) -> str | None:
        """A draft's identifier, which a reviewer gives to `issue`."""
        return None if self.snapshot.revision else draft_identifier(self.workspace, self.snapshot)

    @cached_property
    def preceding(self) -> Snapshot | None:
        """The revision that this result corrects."""
        return preceding(self.workspace, self.snapshot)

    @property
    def is_carried_later(self) -> bool:
        """Whether a later bill is sure to carry this correction. An early version's may have been billed apart."""
        return not self.snapshot.revision or CARRIES in self.snapshot.manifest

    @cached_property
    def warnings(self) -> list[str]:
        """The warnings that head every document if the rules, prices or exchange rate may not hold in the month.

        An own rule's note, and the charges that it does not cover, are among them.
        """
        manifest = self.snapshot.manifest
        rules = manifest["basis"]["rules"]
        last_months = {each["kind"]: Month.parse(each["last_month"]) for each in manifest.get("out_of_time", [])}
        warnings = [
            self.say(f"warning_{kind}", rules=rules, last=self.say.month_in_sentence(last))
            for kind, last in last_months.items()
        ]
        return [*warnings, *filter(None, map(self._caveat, self.snapshot.own_rules))]

    @cached_property
    def subject(self) -> str:
        """The line that names the market, the month, the rule set and any own rules."""
        built_in = self.say("rules", rules=self.snapshot.manifest["basis"]["rules"])
        own = [rule["title"][self.say.code] for rule in self.snapshot.own_rules]
        rules = " + ".join(own if self.snapshot.stands_alone else [built_in, *own])
        return f"{self.market['name']} · {self.say.period(self.snapshot.month)} · {rules}"

    @cached_property
    def colophon(self) -> str:
        """What ends a document: its currency and signs, the version of despacho, and a draft's identifier."""
        say, version = self.say, self.snapshot.manifest["basis"]["versions"]["despacho"]
        sentences = [say("amounts_in", currency=self.market["currency"]), say("made_by", version=version)]
        return " ".join([*sentences, *([say("identifier", identifier=self.identifier)] if self.identifier else [])])

    def concept_title(self, concept: str) -> str:
        about = self.concepts.get(concept) or self._former_concepts.get(concept)
        return str(about["title"][self.say.code]) if about else concept

    def has_rows(self, table: str) -> bool:
        """Tells from the manifest whether a table is there and has rows, without opening the table."""
        # A draft's comparisons are not counted beforehand, but they are empty if there is nothing to compare with.
        if table in ("adjustments", "input_changes"):
            return self.snapshot.follows > 0
        if table in ("carried_adjustments", "carried_invoices"):
            return self._carries_corrections and (table == "carried_adjustments" or self.snapshot.has("invoices"))
        return self.snapshot.has(table) and self.snapshot.manifest["tables"][table]["rows"] > 0

    def attach(self, *tables: str) -> None:
        """Makes tables readable in `database`. Each one is opened, and its checksum verified, only once."""
        for table in tables:
            if table not in self._attached:
                attach_table(self.database, self.workspace, self.snapshot, table)
                self._attached.add(table)

    def query(self, sql: str, *parameters: object) -> list[tuple[Any, ...]]:
        """Runs SQL, after attaching the result's tables that it names."""
        self._attach_tables_in(sql)
        return self.database.execute(sql, parameters).fetchall()

    def records(self, table: str, clauses: str = "") -> list[dict[str, Any]]:
        """A table's rows as dictionaries. A table that this result lacks has no rows."""
        if not self.has_rows(table):
            return []
        self.attach(table)
        return records(self.database, f"from {table} {clauses}")

    def sheet(self, title: str, columns: dict[str, str], sql: str, *parameters: object, source: str = "") -> Sheet:
        """Runs SQL and returns its rows as a translated sheet.

        `title` and the keys of `columns` are keys of words.toml. Each value of `columns` is a `Kind`, or `party` for
        an agent's code or a fund, which is shown by its title. A `+` asks for a total, as in `{"amount": "money+"}`.

        If the table `source` is missing or empty, the sheet has no rows and the SQL is not run.
        """
        described = [self._column(word, kind) for word, kind in columns.items()]
        rows = [] if source and not self.has_rows(source) else self.query(sql, *parameters)
        return Sheet(self.say(title), described, self._translated(rows, described))

    def _caveat(self, rule: dict[str, Any]) -> str:
        code, sentences = self.say.code, []
        if rule["note"]:
            sentences.append(rule["note"][code])
        if lacking := [text[code] for text in rule["not_covered"]]:
            sentences.append(self.say("own_rule_warning", charges="; ".join(lacking)))
        return f"{rule['title'][code]}. {' '.join(sentences)}" if sentences else ""

    @cached_property
    def _former_concepts(self) -> dict[str, Any]:
        """The concepts that this result lacks and may still name: those switched off, corrected or carried."""
        others = former_results(self.workspace, self.snapshot)
        concepts = {name: about for other in others for name, about in other.manifest["concepts"].items()}
        return concepts | dict(self.snapshot.manifest.get("switched_off", {}))

    @cached_property
    def _carries_corrections(self) -> bool:
        return bool(carried_by(self.workspace, self.snapshot))

    def _is_account(self, party: str | None) -> bool:
        """Whether a party is a fund or an account. An agent may have a code that is one of our words, such as `CC`."""
        if not (party and self.say.knows(party) and self.snapshot.has("ledger")):
            return False
        return bool(self.query("from known_accounts where fund = ?", party))

    def _attach_tables_in(self, sql: str) -> None:
        """A column that is named like a table makes that table open too, which does no harm."""
        self.attach(*(name for name in _NAME_IN_SQL.findall(sql) if name in COMPARISONS or self.snapshot.has(name)))

    def _column(self, word: str, kind: str) -> Column:
        if kind == "party":
            return Column(self.say(word), "text", holds_party=True)
        return Column(self.say(word), cast(Kind, kind.removesuffix("+")), is_summed=kind.endswith("+"))

    def _translated(self, rows: list[tuple[Any, ...]], columns: list[Column]) -> list[tuple[Any, ...]]:
        if not rows:
            return rows
        value = cache(lambda code: self.say.value(code) if code else None)
        concept = cache(lambda name: self.concept_title(name) if name else None)
        party = cache(lambda code: self.say.value(code) if self._is_account(code) else code)
        by_kind: dict[str, Callable[[Any], Any]] = {"value": value, "concept": concept}
        translators = [party if column.holds_party else by_kind.get(column.kind) for column in columns]
        by_column = (
            map(translate, cells) if translate else cells
            for translate, cells in zip(translators, zip(*rows, strict=True), strict=True)
        )
        return list(zip(*by_column, strict=True))
