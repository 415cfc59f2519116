"""The start of every run: reading the input files, and checking them."""

from collections.abc import Callable, Iterable
from functools import partial

from assets.engine.builder import Builder
from assets.engine.failures import ModelError
from assets.engine.fingerprints import Fingerprints
from assets.engine.input_checks import input_problems
from assets.engine.own_rules.loose_ends import parameter_problems, unread_models
from assets.engine.project import INPUT_PREFIX
from assets.ingestion.ingest import ANY_COLUMN, Ingested, ingest
from assets.ingestion.meters.readings import load_readings
from assets.language import tr
from assets.workspace.database import Database, content_digest
from assets.workspace.digests import digest, file_digest, python_version
from assets.workspace.period import Kind
from assets.workspace.problems import Problem, refusal
from assets.workspace.provenance import Provenance

_READINGS = "inputs.readings"


def read_inputs(builder: Builder, provenance: Provenance, tables: Iterable[str]) -> Ingested:
    """Loads the input tables among `tables`, and returns the problems that their schemas show."""
    found = ingest(builder.database, provenance, partial(_load_changed_readings, builder.fingerprints))
    for name, checksum in provenance.files.items():
        path = provenance.workspace.root / name
        if not path.is_file() or file_digest(path) != checksum:
            builder.fingerprints.forget(_READINGS)
            raise refusal(tr("It changed while it was being read."), tr("Run again once it is in place."), name)
    if provenance.own_rules and not found.damage["parameters_in_force"]:
        problems = list(parameter_problems(builder.database, builder.project, provenance))
        found.problems += problems
        found.damage["parameters_in_force"] = {ANY_COLUMN} if _has_errors(problems) else set()
    found.problems += unread_models(builder.project) if provenance.own_rules else ()
    builder.take_inputs(name for name in tables if name.startswith(INPUT_PREFIX))
    builder.seconds |= found.seconds
    return found


def check_inputs(
    builder: Builder, found: Ingested, kind: Kind, build: Callable[[list[str]], None] | None = None
) -> list[Problem]:
    """Returns the problems that the checks of inputs find.

    Many checks read models. If the inputs look sound, `build` is asked for all of those at once. Otherwise, and if a
    model fails, the checks build what they can with the direct executor, to find the input that is at fault.
    """
    usage = builder.usage()
    checks = [check for check in builder.project.input_checks_of(kind).values() if usage.may_have_rows(check)]
    failures: list[Problem] = []
    if build and not found.errors:
        # These come first, because input such as a cascade of reservoirs in a circle makes a model run for ever.
        need_no_model = [check for check in checks if builder.contents.keys() >= set(check.reads)]
        if not _has_errors(input_problems(builder, need_no_model, found.damage)[0]):
            try:
                build([name for check in checks for name in check.reads])
            except ModelError as error:
                failures += error.problems
    problems, failed_queries = input_problems(builder, checks, found.damage)
    # A query that fails on faulty input only repeats what a check says better.
    return problems if _has_errors(problems) else problems + (failures or failed_queries)


def _has_errors(problems: list[Problem]) -> bool:
    return any(not problem.is_notice for problem in problems)


def _load_changed_readings(fingerprints: Fingerprints, database: Database, provenance: Provenance) -> list[Problem]:
    """Reads the meter files only if they or the list of channels have changed since the last run."""
    files = {
        name: provenance.files[name] for name in map(provenance.workspace.relative, provenance.sources.meter_files)
    }
    channels = content_digest(database, "(select meter, channel, installed, removed from inputs.meters)")
    made_from = digest(files, channels, str(provenance.month), provenance.rules.country.name, python_version())
    if not fingerprints.holds(_READINGS, made_from):
        fingerprints.forget(_READINGS)
        fingerprints.keep(_READINGS, made_from, [each.as_record() for each in load_readings(database, provenance)])
    return [Problem.from_record(problem) for problem in fingerprints.note(_READINGS)]
