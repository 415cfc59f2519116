"""Everything that a month's result depends on. Two runs with the same provenance give the same result."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import Any

from assets.language import tr
from assets.workspace.digests import digest, remembered_digest, versions
from assets.workspace.layout import Workspace
from assets.workspace.month import Month, Season
from assets.workspace.own_rules.in_force import RulesInForce
from assets.workspace.period import Kind, Period
from assets.workspace.periods import parse_period
from assets.workspace.problems import refusal, system_reason
from assets.workspace.programmes import Programmes, find_programmes
from assets.workspace.rule_sets import RuleSet
from assets.workspace.snapshots import Snapshot, current_draft, latest_revision
from assets.workspace.sources import Sources, find_sources

MONTHS_READ = 12  # offences, use factors and last year's weeks need the past 12 months
MONTHS_ON_RECORD = 36  # a season averages costs over the past 36 months


@dataclass(frozen=True)
class Options:
    """How the user asked for a month to be settled."""

    rules: str | None = None
    keep_prices: bool = False
    chain: bool = False
    # With `chain`, the first month or day whose draft is read. Drafts of other kinds of period are then not read. None
    # stands for every period.
    chain_from: str | None = None
    redispatch_from: str | None = None  # for a day, a time such as `14:00`

    @classmethod
    def of(cls, snapshot: Snapshot) -> "Options":
        """The options that a result was run with.

        For a revision, `chain` is always off: a revision depends on earlier revisions, even if its draft read drafts.
        """
        options = cls(**snapshot.manifest["options"])
        return options.unchained() if snapshot.revision else options

    def unchained(self) -> "Options":
        return replace(self, chain=False, chain_from=None)

    def reads_draft_of(self, period: Period) -> bool:
        if self.chain and self.chain_from:
            first = parse_period(self.chain_from)
            return period.kind == first.kind and period.start >= first.start
        return self.chain


@dataclass(frozen=True)
class Provenance:
    workspace: Workspace
    month: Period
    options: Options
    rules: RuleSet
    sources: Sources
    files: dict[str, str]  # checksum by path within the workspace
    earlier: dict[Month, Snapshot]  # the other months that this one reads
    kept: Snapshot | None  # the revision whose prices are kept
    season: Snapshot | None  # the season that a month is settled with, or the season before this one
    # The result that is being worked out again. Its stored copies replace the data that it read from other results.
    replayed: Snapshot | None = None
    overrides: dict[str, str] = field(default_factory=dict)  # parameters of a what-if
    update: Snapshot | None = None  # water values that are more recent than the season's
    programmes: Programmes = field(default_factory=Programmes)
    alternative: Any = None  # in an objection, the rows of the schedule that is proposed

    @classmethod
    def now(
        cls,
        root: Path,
        month: Period,
        options: Options,
        with_checksums: bool = True,
        switched: dict[str, bool] | None = None,
    ) -> "Provenance":
        """The provenance of the workspace as it is now.

        Without checksums it is faster to build, but is good only for finding out which files there are. `switched`
        names the own rules that a what-if turns on or off.
        """
        workspace = Workspace.open(root)
        rules = workspace.market.rules_for(month, options.rules)
        kept = latest_revision(workspace, month) if options.keep_prices else None
        if options.keep_prices and not kept:
            raise refusal(
                tr("{month} has not been issued, so it has no prices to keep.", month=month),
                tr("Leave out --keep-prices."),
            )
        sources = _readable_sources(workspace, month, switched)
        if kept and kept.stands_alone and not sources.own_rules.stand_alone:
            cause = tr(
                "{kept} was settled by a rule that stands alone, so it has no dispatch or prices to keep.", kept=kept
            )
            raise refusal(cause, tr("Leave out --keep-prices."))
        earlier = earlier_results(workspace, month, options)
        season = latest_season(workspace, month, options)
        files = _checksums(workspace, sources) if with_checksums else {}
        result_of = partial(_result, workspace, options=options)
        return cls(
            *(workspace, month, options, rules, sources, files, earlier, kept, season),
            update=latest_update(workspace, month, options, season),
            programmes=find_programmes(workspace, month, result_of, options.redispatch_from),
        )

    @classmethod
    def stored(cls, revision: Snapshot) -> "Provenance":
        """The provenance of a revision, built from the copies of the inputs that are stored in it."""
        workspace, month = Workspace.open(revision.folder), revision.month
        rules = workspace.market.rules_for(month, revision.manifest["basis"]["rules"])
        sources = _readable_sources(workspace, month)
        files = _checksums(workspace, sources)
        return cls(workspace, month, Options.of(revision), rules, sources, files, {}, None, None, revision)

    @property
    def own_rules(self) -> RulesInForce:
        return self.sources.own_rules

    @property
    def read(self) -> dict[str, Snapshot]:
        """The other results that this one reads, by name, such as `2020-01`."""
        results = (*self.earlier.values(), self.season, self.update, *self.programmes.results)
        return {str(result.month): result for result in results if result}

    def record(self) -> dict[str, Any]:
        """The provenance in the form that a manifest stores."""
        market = self.workspace.market
        return {
            "month": str(self.month),
            "market": {
                "name": market.name,
                "currency": market.currency,
                "market_node": market.market_node,
                "off": market.off,
            },
            "rules": self.rules.name,
            "files": self.files,
            "unread": [self.workspace.relative(path) for path in self.sources.unread],
            "earlier": {name: result.id for name, result in self.read.items()},
            "kept_prices": self.kept and self.kept.manifest["prices_id"],
            "versions": versions(),
            **({"redispatch_from": self.options.redispatch_from} if self.options.redispatch_from else {}),
        }

    @property
    def id(self) -> str:
        return digest(self.record())

    def changes_since(self, snapshot: Snapshot) -> list[str]:
        """Describes how the inputs differ from those of a stored result. A change of version is not included."""
        return provenance_changes(snapshot.manifest["basis"], self.record())


def provenance_changes(then: dict[str, Any], now: dict[str, Any]) -> list[str]:
    files = [{**dict.fromkeys(each["unread"], "unread"), **each["files"]} for each in (then, now)]
    changes = _changed(str, *files)
    changes += _changed(lambda name: tr("the setting {name}", name=name), then["market"], now["market"])
    changes += _changed(lambda name: tr("the result of {name}", name=name), then["earlier"], now["earlier"])
    if then["rules"] != now["rules"]:
        changes.append(tr("the rules are {now}, not {then}", now=now["rules"], then=then["rules"]))
    if then["kept_prices"] != now["kept_prices"]:
        changes.append(tr("the issued prices are kept") if now["kept_prices"] else tr("the issued prices are not kept"))
    return changes


def version_changes(then: dict[str, Any], now: dict[str, Any]) -> list[str]:
    return [tr("despacho or one of its libraries changed")] if then["versions"] != now["versions"] else []


def earlier_results(workspace: Workspace, period: Period, options: Options) -> dict[Month, Snapshot]:
    """The stored results of the earlier months that a period reads.

    A month reads the 12 months before it, and the latest result for the same calendar month of any earlier year. A
    shorter period reads what its month does. A season reads the 36 months before it except the last, because the
    season is worked out during that month.
    """
    month = period.first
    if isinstance(period, Season):
        wanted = set((month - MONTHS_ON_RECORD).through(month - 2))
    else:
        alike = (other for other in reversed(workspace.months()) if other < month and other.number == month.number)
        last_alike = next((other for other in alike if _result(workspace, other, options)), month - 1)
        wanted = {*(month - MONTHS_READ).through(month - 1), last_alike}
    return {other: found for other in sorted(wanted) if (found := _result(workspace, other, options))}


def latest_season(workspace: Workspace, month: Period, options: Options) -> Snapshot | None:
    """The latest season that has a result and whose twelve months include `month`. A season never returns itself."""
    seasons = (Season.of(month.first - back) for back in range(0, 12, 3))
    return next(filter(None, (_result(workspace, season, options) for season in seasons if season != month)), None)


def latest_update(workspace: Workspace, month: Period, options: Options, season: Snapshot | None) -> Snapshot | None:
    """The latest update of the water values that has a result, if it starts after `season` and includes `month`."""
    if isinstance(month, Season):
        return None
    starts = (month.first - back for back in range(12))
    later = (Season.starting(first) for first in starts if not season or first > season.month.first)
    return next(filter(None, (_result(workspace, each, options) for each in later if each.kind == Kind.UPDATE)), None)


def _result(workspace: Workspace, month: Period, options: Options) -> Snapshot | None:
    draft = current_draft(workspace, month) if options.reads_draft_of(month) else None
    return draft or latest_revision(workspace, month)


def _changed(subject_of: Callable[[str], str], before: dict[str, Any], after: dict[str, Any]) -> list[str]:
    def change(name: str) -> str:
        if name not in before:
            return tr("{subject} is new", subject=subject_of(name))
        if name not in after:
            return tr("{subject} is gone", subject=subject_of(name))
        return tr("{subject} changed", subject=subject_of(name))

    names = sorted(before.keys() | after.keys())
    return [change(name) for name in names if before.get(name, ...) != after.get(name, ...)]


def _readable_sources(workspace: Workspace, period: Period, switched: dict[str, bool] | None = None) -> Sources:
    sources = find_sources(workspace, period, switched)
    if sources.rule_error:
        raise sources.rule_error
    return sources


def _checksums(workspace: Workspace, sources: Sources) -> dict[str, str]:
    checksums = {source.file: source.checksum for source in sources.own_rules.sources}
    parameters = filter(None, (rule.parameters_file for rule in sources.own_rules.rules))
    for path in (*(path for _, path in sources.table_files), *parameters, *sources.meter_files):
        name = workspace.relative(path)
        if not name.isprintable():
            raise refusal(tr("Its name has unreadable characters."), tr("Rename it."), ascii(name))
        try:
            checksums[name] = remembered_digest(path)
        except OSError as error:
            raise refusal(
                tr("It cannot be opened ({reason}).", reason=system_reason(error)),
                tr("Make it readable, or remove it."),
                name,
            ) from None
    return checksums
