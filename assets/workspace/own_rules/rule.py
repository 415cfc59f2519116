"""One rule's folder, and the files in it."""

import hashlib
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from assets.language import tr
from assets.workspace.layout import TABLE_SUFFIXES, Workspace, entries
from assets.workspace.market import line_of_setting
from assets.workspace.month import Month
from assets.workspace.own_rules import settings
from assets.workspace.own_rules.descriptions import Described, TableEntry, read_descriptions
from assets.workspace.own_rules.forms import REFERENCE
from assets.workspace.own_rules.tables import schema_of
from assets.workspace.problems import refusal, suggestion, system_reason
from assets.workspace.schemas.model import Table
from assets.workspace.text import decode

MOST_FILES = 200
MOST_BYTES = 2**18  # of a file of SQL, YAML or TOML
_PARAMETERS = "parameters"
_YML = (".yml", ".yaml")
_NOTES = (".md", ".txt", ".pdf")  # these are for people, and play no part in a settlement


@dataclass(frozen=True)
class Source:
    """A file of SQL, YAML or TOML. It is read once, so that its checksum is that of the text that is used."""

    file: str  # its path within the workspace
    text: str = field(compare=False, repr=False)
    checksum: str


@dataclass(frozen=True, eq=False)
class OwnRule:
    """Only `rule.toml` is read at first. A mistake in another file matters only while the rule is in force."""

    workspace: Workspace
    name: str
    settings_source: Source
    settings: settings.Settings

    @property
    def folder(self) -> Path:
        return self.workspace.rules / self.name

    def is_in_force(self, month: Month) -> bool:
        return self.nearest_month(month) == month

    def nearest_month(self, month: Month) -> Month:
        """That month if the rule is in force in it, and otherwise the rule's first or last month."""
        return max(self.settings.first_month, min(month, self.settings.last_month or month))

    def line_of(self, setting: str) -> tuple[str, int | None]:
        """The file and line of one of the settings in `rule.toml`."""
        return self.settings_source.file, line_of_setting(self.settings_source.text, setting)

    @cached_property
    def sources(self) -> tuple[Source, ...]:
        """Its files of SQL, YAML and TOML."""
        code = (path for path in self._paths if path.suffix.lower() in (".sql", *_YML))
        return self.settings_source, *(_read(self.workspace, path) for path in code)

    @cached_property
    def descriptions(self) -> list[Described]:
        files = (source for source in self.sources if source.file.lower().endswith(_YML))
        return [described for source in files for described in read_descriptions(source.file, source.text)]

    @property
    def table_entries(self) -> list[Described]:
        return [each for each in self.descriptions if isinstance(each.entry, TableEntry)]

    @cached_property
    def tables(self) -> dict[str, Table]:
        """The schemas of its input tables."""
        return {each.entry.name: schema_of(each) for each in self.table_entries}

    @cached_property
    def table_files(self) -> dict[str, Path]:
        """The files in its folder that hold its parameters or one of its input tables."""
        found: dict[str, Path] = {}
        for path in (path for path in self._paths if path.suffix.lower() in TABLE_SUFFIXES):
            name, file = path.stem.strip().lower(), self.workspace.relative(path)
            if name not in (known := [_PARAMETERS, *self.tables]):
                remedy = suggestion(name, known) + tr("Describe it under `sources` in a yml file, or move it away.")
                raise refusal(tr("The rule has no table called {name}.", name=name), remedy, file)
            if found.setdefault(name, path) != path:
                raise refusal(
                    tr("{file} holds the same table.", file=self.workspace.relative(found[name])),
                    tr("Keep only one."),
                    file,
                )
        return found

    @property
    def parameters_file(self) -> Path | None:
        return self.table_files.get(_PARAMETERS)

    @cached_property
    def _paths(self) -> list[Path]:
        paths = []
        for path in _files_under(self.workspace, self.folder):
            if path.suffix.lower() in (".sql", *_YML, *TABLE_SUFFIXES):
                paths.append(path)
            elif not (path == self.folder / settings.FILE or path.suffix.lower() in _NOTES):
                cause = tr("A rule holds only SQL, yml, tables, notes and one rule.toml. It cannot run any other code.")
                raise refusal(cause, tr("Move this file out of the rule's folder."), self.workspace.relative(path))
            if len(paths) > MOST_FILES:
                cause = tr("The rule has over {most} files, which is the limit.", most=MOST_FILES)
                raise refusal(cause, tr("Remove those that it does not need."), self.workspace.relative(self.folder))
        return paths


def find_rules(workspace: Workspace) -> list[OwnRule]:
    _refuse_link(workspace, workspace.rules)
    return [read_rule(workspace, path) for path in entries(workspace.rules) if path.suffix.lower() not in _NOTES]


def read_rule(workspace: Workspace, folder: Path) -> OwnRule:
    _refuse_link(workspace, folder)
    if not (folder / settings.FILE).is_file():
        cause = tr("Each rule is a folder with a {file}, and this is not one.", file=settings.FILE)
        remedy = tr(
            "Move it into a rule's folder, or out of rules/. `despacho new-rule` writes a rule ({reference}).",
            reference=REFERENCE,
        )
        raise refusal(cause, remedy, workspace.relative(folder))
    if fault := rule_name_fault(folder.name):
        raise refusal(fault, tr("Rename the folder."), workspace.relative(folder))
    _refuse_link(workspace, folder / settings.FILE)
    source = _read(workspace, folder / settings.FILE)
    return OwnRule(workspace, folder.name, source, settings.read_settings(source.file, source.text))


def rule_name_fault(name: str) -> str | None:
    if re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9_-]{0,39}", name):
        return None
    return tr(
        "{name!r} cannot be a rule's name. It may have up to 40 letters without accents, digits, - and _.", name=name
    )


def _files_under(workspace: Workspace, folder: Path) -> Iterator[Path]:
    for path in entries(folder):
        _refuse_link(workspace, path)
        yield from _files_under(workspace, path) if path.is_dir() else [path]


def _refuse_link(workspace: Workspace, path: Path) -> None:
    """A link in someone else's revision could make any file of this machine the text of a model, shown in an error."""
    if path.is_symlink() or not (path.is_file() or path.is_dir()):
        cause = tr("A rule cannot use a link or a device, because it may read no file outside its folder.")
        raise refusal(cause, tr("Put a copy in its place."), workspace.relative(path))


def _read(workspace: Workspace, path: Path) -> Source:
    file = workspace.relative(path)
    if not file.isprintable():
        raise refusal(tr("Its name has unreadable characters."), tr("Rename it."), ascii(file))
    try:
        with path.open("rb") as opened:
            content = opened.read(MOST_BYTES + 1)
        if len(content) > MOST_BYTES:
            raise refusal(
                tr("It holds over {most} kB, which is the limit.", most=MOST_BYTES // 1024), tr("Split it."), file
            )
        return Source(file, decode(content), hashlib.sha256(content).hexdigest())
    except OSError as error:
        raise refusal(
            tr("It cannot be opened ({reason}).", reason=system_reason(error)),
            tr("Make it readable, or remove it."),
            file,
        ) from None
    except ValueError:
        raise refusal(tr("It is not a text file."), tr("Save it as text, in UTF-8."), file) from None
