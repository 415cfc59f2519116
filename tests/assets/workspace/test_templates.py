"""A new workspace, its example, and the templates of tables."""

import shlex
from collections import Counter
from decimal import Decimal

import pytest

from assets.engine.run import Run
from assets.ingestion.example_parameters import example_month, example_parameters
from assets.ingestion.headers import HeaderMatcher
from assets.ingestion.tables import read_table_file
from assets.language import LANGUAGES, using_language
from assets.results.differences import ledger_differences
from assets.results.draft import publish
from assets.results.revision import issue
from assets.workspace.layout import Workspace
from assets.workspace.month import Month
from assets.workspace.problems import UserError, describe
from assets.workspace.provenance import Options, Provenance
from assets.workspace.rule_sets import RULE_SETS
from assets.workspace.schemas import ALL_TABLES, country_tables
from assets.workspace.schemas.spanish_names import SPANISH_NAMES
from assets.workspace.snapshots import open_snapshot
from assets.workspace.sources import find_sources
from assets.workspace.templates.descriptions import description
from assets.workspace.templates.new_workspace import write_example
from assets.workspace.templates.saving import write_csv
from assets.workspace.templates.table_templates import add_templates, named_tables
from assets.workspace.text import decode, fold
from tests.support.commands import despacho
from tests.support.saving import xlsx
from tests.support.sketch import Settled, Sketch


def example(root, rules="ar-1999", month="2001-07", as_workbook=False):
    rule_set, first = RULE_SETS[rules], Month.parse(month)
    settled = example_month(rule_set, first)
    write_example(root, first, rule_set, settled, example_parameters(rule_set, settled), as_workbook)
    return Provenance.now(root, settled, Options())


def own_market(root, month="2001-07", rules="ar-1999"):
    """Writes a market over the example, as a program does that knows nothing of it: one buyer of 2 MW at 7."""
    sketch = Sketch(root.parent / "own", month, rules).consumer("MILL", 2).priced(7).write()
    for path in (sketch.root / "inputs").rglob("*.csv"):
        (root / path.relative_to(sketch.root)).write_bytes(path.read_bytes())
    return Provenance.now(root, sketch.month, Options())


@pytest.mark.parametrize(
    ("rules", "month", "language", "as_workbook", "hours"),
    [
        ("ar-1999", "1998-01", "en", False, 744),  # before the rules have values, so the example is of May 2000
        ("ar-2002", "2008-10", "es", False, 744),  # summer time began, and the peso was no longer fixed
        ("ar-2020", "2028-02", "es", True, 696),
        ("bo-2001", "2026-11", "en", True, 720),
    ],
)
def test_the_example_settles_with_nothing_to_say(tmp_path, rules, month, language, as_workbook, hours):
    with using_language(language):
        run = Run(example(tmp_path, rules, month, as_workbook))
    run.build(["ledger"])
    assert describe(run.inputs.problems) == ""
    assert Settled(run).one("select sum(amount) from ledger where party like '%-US%'") == -10 * hours * 30


@pytest.mark.slow
def test_the_command_that_init_prints_settles_last_month(tmp_path):
    root = tmp_path / "my market"
    _, *arguments = shlex.split(despacho("init", root).stdout.splitlines()[-1])
    assert len([path for path in root.rglob("*") if path.is_file()]) < 10
    done = despacho(*arguments)
    assert "WARNING" not in done.stdout + done.stderr and "Note:" not in done.stderr
    despacho("template", "--all", workspace=root)
    assert {path.stem for path in (root / "inputs").glob("*.csv")} == country_tables("argentina").keys()
    run = Run(Provenance.now(root, month := Month.parse(arguments[1]), Options()))
    run.build(["ledger"])
    assert run.inputs.problems == []
    assert ledger_differences(run.database, open_snapshot(Workspace.open(root), month), by_unit=True) == []


def test_what_is_left_of_the_example_is_left_out_and_its_warning_returns(tmp_path):
    example(root := tmp_path / "new", "ar-2020", "2026-10")
    run = Run(own_market(root, "2026-10", "ar-2020"))
    run.build(["ledger"])
    settled = Settled(run)
    assert settled.distinct("party", "ledger") == {("MILL",), ("STABILISATION_FUND",)}
    assert settled.amounts("spot_energy_purchase") == {"MILL": Decimal(-2 * 744 * 7)}
    for file in ("units", "parameters", "paid_hours"):
        assert f"inputs/{file}.csv, line 2: The example's rows are left out" in settled.notices
    assert "example.csv, line 2: The example's readings are left out" in settled.notices
    assert "The market still has the example's name." in settled.notices
    assert "WARNING: The prices of ar-2020 are known to hold only until 2021-01." in settled.notices


def test_a_table_that_has_only_the_examples_rows_says_so(tmp_path):
    example(root := tmp_path / "new")
    kept = {name: (root / "inputs" / name).read_bytes() for name in ("nodes.csv", "market_prices.csv")}
    own_market(root)
    for name, content in kept.items():
        (root / "inputs" / name).write_bytes(content)
    errors = describe(Run(Provenance.now(root, Month(2001, 7), Options())).diagnose().errors)
    assert errors.startswith("inputs/nodes.csv: The table nodes has only the example's rows.")
    assert "change its area" in errors and errors.count("inputs/") == 1


def test_the_examples_agents_beside_the_users_own_get_a_warning(tmp_path):
    example(tmp_path)
    with (tmp_path / "inputs" / "agents.csv").open("a") as file:
        file.write("ACME,Acme,trader,EZEIZA\n")
    found = Run(Provenance.now(tmp_path, Month(2001, 7), Options())).diagnose()
    assert "WARNING: inputs/agents.csv, line 2: The example's invented agents" in describe(found.notices)


@pytest.mark.slow
def test_own_data_that_follows_an_issued_example_gets_a_warning(tmp_path):
    provenance = example(root := tmp_path / "new")
    issue(provenance.workspace, publish(Run(provenance)).month, "")
    assert "WARNING: 2001-07 revision 1 has the example's" in describe(Run(own_market(root)).diagnose().notices)


def test_an_example_file_gives_way_to_another_file_of_its_table(tmp_path):
    provenance = example(tmp_path)
    (own := tmp_path / "inputs" / "agents.ods").write_bytes(b"")
    sources = find_sources(provenance.workspace, provenance.month)
    assert sources.tables["agents"] == own
    assert describe(sources.problems).startswith("Note: inputs/agents.csv: This is not read, because agents.ods")


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_template_is_read_back_whole_and_is_explained(tmp_path, language):
    for name, table in ALL_TABLES.items():
        with using_language(language):
            write_csv(path := tmp_path / f"{name}.csv", table, [])
            explained = description(table, "ARS", {name: path.name}, {})
        read = read_table_file(table, name, path, "ARS")
        assert (len(read.rows), read.problems) == (0, []), name
        labels = decode(path.read_bytes()).strip().split(";" if language == "es" else ",")
        assert HeaderMatcher(table, "ARS").match(1, labels).names == [column.name for column in table.columns]
        assert all(
            choice in explained or fold(choice) in fold(explained) for c in table.columns for choice in c.choices
        )


def test_a_template_replaces_no_file_and_doubles_no_sheet(tmp_path):
    provenance = example(tmp_path, as_workbook=True)
    (contracts := tmp_path / "inputs" / "Contracts.xlsx").write_bytes(content := xlsx([["mine"]]))
    workspace = Workspace.open(tmp_path)
    tables = named_tables(workspace, ["agentes", "contracts", "Tipos de cambio", "lecturas"])
    assert add_templates(workspace, tables) == {"exchange_rates": "inputs/exchange_rates.csv"}
    assert contracts.read_bytes() == content
    assert find_sources(workspace, provenance.month).problems == []
    with pytest.raises(UserError, match=r"(?s)tolls is read only in another country.*Did you mean contracts\?"):
        named_tables(workspace, ["contracs", "tolls"])


def test_every_table_has_a_spanish_name_of_its_own_that_fits_a_sheet():
    assert SPANISH_NAMES.keys() == ALL_TABLES.keys()
    names = Counter(fold(each) for pair in SPANISH_NAMES.items() for each in pair)
    assert max(names.values()) == 1
    assert max(map(len, SPANISH_NAMES.values())) <= 31
