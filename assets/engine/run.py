"""One run of a period. Before it makes a table, it brings up to date all that the table needs."""

from collections.abc import Callable, Iterable
from dataclasses import asdict, dataclass, field, replace
from functools import cached_property
from time import perf_counter

from assets.engine.builder import Builder
from assets.engine.conditions import NEVER
from assets.engine.direct import Executor, run_directly
from assets.engine.inputs import check_inputs, read_inputs
from assets.engine.own_rules.projects import project_of
from assets.engine.project import Check, Project, Solver, Step, Table
from assets.engine.result_checks import CheckResult, run_check
from assets.engine.solving import import_ahead, solve_beside, solve_here
from assets.ingestion.ingest import Ingested
from assets.language import from_record, joined, to_record, tr
from assets.workspace.database import Database, connect
from assets.workspace.digests import digest, python_version
from assets.workspace.period import Kind
from assets.workspace.problems import BadInputsError, refusal
from assets.workspace.progress import Progress, quiet
from assets.workspace.provenance import Provenance
from assets.workspace.rule_sets import Country
from assets.workspace.snapshots import Snapshot, readable_draft

_OF_A_PROGRAMME = (tr("preparing forecasts and costs"), tr("finding what each unit has to offer"), tr("pricing"))
# What a run says while it builds each step's models. A kind that is not listed says what its family does.
_ACTIVITIES = {
    kind: dict(zip((Step.PREPARE, Step.OFFER, Step.SETTLE), activities, strict=True))
    for kind, activities in {
        Kind.MONTH: (tr("preparing energy and costs"), tr("finding what each unit has to offer"), tr("settling")),
        Kind.SEASON: (tr("forecasting demand and costs"), tr("preparing the predispatch"), tr("pricing")),
        Kind.WEEK: _OF_A_PROGRAMME,
        Kind.DAY: _OF_A_PROGRAMME,
    }.items()
}


@dataclass
class Run:
    provenance: Provenance
    database: Database = field(default_factory=connect)
    execute: Executor = run_directly
    say: Progress = quiet
    stored_dispatch: Snapshot | None = None  # a result whose dispatch is taken in place of solving
    while_solving: Callable[[], None] = lambda: None  # more work for the core that a solver leaves free
    _checked: Ingested | None = field(default=None, init=False)

    @property
    def kind(self) -> Kind:
        return self.provenance.month.kind

    @cached_property
    def project(self) -> Project:
        return project_of(self.provenance)

    @cached_property
    def tables(self) -> dict[str, Table]:
        return self.project.tables_of(self.kind)

    @cached_property
    def checks(self) -> dict[str, Check]:
        """The checks of its results."""
        return self.project.result_checks_of(self.kind)

    @cached_property
    def builder(self) -> Builder:
        return Builder(self.database, self.project, self.provenance.rules.lineage)

    @cached_property
    def last_draft(self) -> Snapshot | None:
        """The draft that this run will replace."""
        return readable_draft(self.provenance.workspace, self.provenance.month)

    @property
    def seconds(self) -> dict[str, float]:
        """The time that this run spent on each table that it made, and on its checks."""
        return self.builder.seconds

    @property
    def inputs(self) -> Ingested:
        """The inputs, read and checked. It raises a `BadInputsError` with all their problems if any is an error."""
        return self._prepare([])

    def diagnose(self) -> Ingested:
        """Reads and checks the inputs with the direct executor, and returns their problems instead of raising them."""
        problems = check_inputs(self.builder, self._read, self.kind)
        return replace(self._read, problems=self._read.problems + problems)

    def build(self, names: Iterable[str]) -> None:
        if self._read.errors:
            self._prepare([])  # it raises, with the problems that the checks find as well
        names = list(names)
        for step in Step:
            if not (due := self._due(names, step)):
                continue
            if step == Step.PREPARE:
                self._build_first_models(due, is_solving=bool(self._due(names, Step.SOLVE)))
                continue
            self._prepare([])
            if step in (Step.OFFER, Step.SETTLE):
                self.require_sound_schedule()
                self._build_models(due, step)
            else:
                self._solve(self.project.solver(step, self.kind), meanwhile=[])

    def check(self, check: Check) -> CheckResult:
        return self.check_all([check])[0]

    def check_all(self, checks: Iterable[Check]) -> list[CheckResult]:
        """A check that is certain to find nothing passes without being run."""
        checks = list(checks)
        self.build(name for check in checks for name in check.reads)
        due = [check for check in checks if self.builder.usage().may_have_rows(check)]
        answers = self.builder.answers(
            due, "result checks", lambda cursor, check: to_record(asdict(run_check(cursor, check)))
        )
        found = {answer["name"]: CheckResult(**from_record(answer)) for answer in answers}
        return [found.get(check.name, CheckResult(check.name, check.is_blocking, 0, [])) for check in checks]

    def schedule_faults(self) -> list[CheckResult]:
        """The results of the checks that the dispatch fails."""
        results = self.check_all(check for check in self.checks.values() if check.stops_the_run)
        return [result for result in results if result.faults]

    def require_sound_schedule(self) -> None:
        if faulty := self.schedule_faults():
            causes = (
                tr("The check {name} rejects the dispatch. {faults}", name=each.name, faults=joined(" ", each.examples))
                for each in faulty
            )
            raise refusal(
                joined(" ", causes),
                tr(
                    "Nothing was published. This is a fault of the product, not of the inputs: please report it "
                    "with them."
                ),
            )

    def close(self) -> None:
        with self.database:
            if "builder" in vars(self):  # a run has no builder if its own rules could not be compiled
                self.builder.fingerprints.save()

    @cached_property
    def _read(self) -> Ingested:
        self.say(tr("reading the inputs"))
        return read_inputs(self.builder, self.provenance, self.project.tables_in_database(self.kind))

    def _due(self, names: list[str], step: Step) -> list[str]:
        if self.builder.contents.keys() >= set(names):
            return []
        return [name for name in self.builder.due(names) if self.project.tables[name].step == step]

    def _prepare(self, names: list[str]) -> Ingested:
        """Checks the inputs once. It builds those models together with the ones that the checks read."""
        if self._checked is None:
            problems = check_inputs(
                self.builder, self._read, self.kind, lambda read: self._build_models(names + read, Step.PREPARE)
            )
            self._checked = replace(self._read, problems=self._read.problems + problems)
        if self._checked.errors:
            raise BadInputsError(*self._checked.problems)
        return self._checked

    def _build_first_models(self, names: list[str], is_solving: bool) -> None:
        """Builds models that need no solver. Those that the solver does not read are built while it runs."""
        solver = self.project.solver(Step.SOLVE, self.kind)
        first = self._due(solver.reads, Step.PREPARE) if is_solving else names
        if not (self.builder.fingerprints.has_note(solver.makes[0]) or self._stored or self._is_idle(solver)):
            import_ahead(solver)
        self._prepare(first)
        self._build_models(first, Step.PREPARE)
        if is_solving:
            self._solve(solver, meanwhile=names)
            self._build_models(names, Step.PREPARE)  # they are still due if there was nothing to solve

    def _build_models(self, names: list[str], announced_as: Step | None) -> None:
        def execute(database: Database, stale: list[str], country: Country) -> dict[str, float]:
            if announced_as:
                self.say(_ACTIVITIES[self.kind if self.kind in _ACTIVITIES else self.kind.family][announced_as])
            return self.execute(database, stale, country)

        self.builder.build_models(self.builder.due(names), execute)

    @property
    def _stored(self) -> Snapshot | None:
        return self.stored_dispatch or self.provenance.kept

    def _is_idle(self, solver: Solver) -> bool:
        """Whether the solver has no part in the period, as when one of the workspace's own rules stands alone."""
        return self.project.tables[solver.makes[0]].condition == NEVER

    def _solve(self, solver: Solver, meanwhile: list[str]) -> None:
        """`meanwhile` names models to build while the solver runs."""

        def work_meanwhile() -> None:
            self._build_models(meanwhile, announced_as=None)
            self.while_solving()

        def solve() -> float:
            if solver.step == Step.ALLOCATE:
                return solve_here(solver, self.database, self.project.country, self.say)
            return solve_beside(solver, self.database, self.project.country, self.say, work_meanwhile)

        if self._is_idle(solver):
            self.builder.fill(solver.makes, digest("idle", python_version()), lambda: 0.0)
        elif solver.step == Step.SOLVE and (stored := self._stored):
            self.builder.fill(solver.makes, digest(stored.id, python_version()), lambda: self._copy(stored, solver))
        else:
            made_from = digest(self.builder.fingerprint_of(solver.reads), self.project.country.name, python_version())
            self.builder.fill(solver.makes, made_from, solve)

    def _copy(self, stored: Snapshot, solver: Solver) -> float:
        began = perf_counter()
        for name in filter(stored.has, solver.makes):
            self.database.execute(f"insert into {name} by name from {stored.scan(name)}")
        return perf_counter() - began
