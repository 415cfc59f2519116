"""The commands that make a workspace, or a rule in one."""

import shlex
from datetime import date
from pathlib import Path
from typing import Annotated, Literal

import typer

from assets.language import tr
from assets.workspace import market
from assets.workspace.layout import Workspace
from assets.workspace.month import Month
from assets.workspace.problems import first_few
from assets.workspace.rule_sets import ARGENTINA, RULE_SETS, rule_set_of
from assets.workspace.schemas import ALL_TABLES, country_tables
from assets.workspace.snapshots import latest_revision
from orchestration.cli import panels
from orchestration.cli.common import (
    DIR,
    HERE,
    MONTH,
    RulesOption,
    WorkspaceOption,
    app,
    parse_month,
    progress,
    show,
    warn,
)

_DEMO_RULE = "energy-fee"
_NEW_FOLDER = tr("A new or empty folder.")


@app.command(rich_help_panel=panels.START, help=tr("Write an invented market, settle it, and print a summary."))
def demo(
    folder: Annotated[Path, typer.Argument(metavar=DIR, help=_NEW_FOLDER)] = Path("demo"),
    rules: RulesOption = None,
    scale: Annotated[
        float, typer.Option(min=0.01, max=20, metavar="X", help=tr("1 is the size of Argentina's market."))
    ] = 0.03,
    months: Annotated[int, typer.Option(min=1, max=120, metavar="N", help=tr("How many months."))] = 1,
    week: Annotated[
        bool, typer.Option("--week", help=tr("First programme and issue a week, its days, a redispatch and results."))
    ] = False,
    own_rule: Annotated[
        bool, typer.Option("--own-rule", help=tr("Add a rule of the workspace's own: a fee on energy withdrawn."))
    ] = False,
) -> None:
    from assets.demo.workspace import write_demo
    from assets.workspace.provenance import Options
    from orchestration.cli.months import settle_months

    with progress("demo") as say:
        say(tr("writing an invented market in {folder}", folder=folder))
        written = write_demo(folder, rules or "ar-1999", scale, months)
        if own_rule and not (opened := Workspace.open(folder)).rules.joinpath(_DEMO_RULE).exists():
            from assets.engine.own_rules.creating import create_rule

            create_rule(opened, _DEMO_RULE, written[0])
    if week:
        from orchestration.cli.demo_week import run_demo_week

        run_demo_week(Workspace.open(folder), written[0])
    if not settle_months(Workspace.open(folder), written, Options(chain=months > 1), jobs=1):
        raise typer.Exit(1)


@app.command(
    rich_help_panel=panels.START,
    help=tr(
        "Write a new workspace, with a small example that settles at once. Its rules are Argentina's of that month by "
        "default."
    ),
)
def init(
    folder: Annotated[Path, typer.Argument(metavar=DIR, help=_NEW_FOLDER)],
    month: Annotated[
        Month | None,
        typer.Option(parser=parse_month, metavar=MONTH, help=tr("The first month; last month by default.")),
    ] = None,
    rules: RulesOption = None,
    workbook: Annotated[
        bool, typer.Option("--workbook", help=tr("Write one workbook, with a sheet for each table."))
    ] = False,
    empty: Annotated[
        bool, typer.Option("--empty", help=tr("Write only the tables' headers, with no example."))
    ] = False,
) -> None:
    from assets.ingestion.example_parameters import example_month, example_parameters
    from assets.workspace.templates.new_workspace import write_empty, write_example

    first = month or Month(date.today().year, date.today().month) - 1
    rule_set = RULE_SETS[rules] if rules else rule_set_of(ARGENTINA, first)
    if empty:
        show(write_empty(folder, first, rule_set, workbook))
        command = ["check", str(first)]
    else:
        settled = example_month(rule_set, first)
        show(write_example(folder, first, rule_set, settled, example_parameters(rule_set, settled), workbook))
        command = ["run", str(settled)]
    show("  " + shlex.join(["despacho", *command, "-w", str(folder)]))


@app.command(
    rich_help_panel=panels.START,
    help=tr("Add input tables to the workspace, and explain their columns. With no table, list them all."),
)
def template(
    names: Annotated[
        list[str] | None,
        typer.Argument(metavar=tr("TABLE"), help=tr("In English or Spanish, as contracts or contratos.")),
    ] = None,
    every: Annotated[bool, typer.Option("--all", help=tr("Add every table that the workspace lacks."))] = False,
    workspace: WorkspaceOption = HERE,
) -> None:
    from assets.workspace.templates.descriptions import description, list_of_tables
    from assets.workspace.templates.table_templates import add_templates, named_tables, shared_tables

    if not (names or every) and workspace == HERE and not Path(market.FILE).exists():
        show(list_of_tables(ALL_TABLES.values(), given={}))
        return
    opened = Workspace.open(workspace)
    available, given = country_tables(opened.market.country.name).values(), shared_tables(opened)
    named = named_tables(opened, names or [])
    written = add_templates(opened, available if every else named)
    paragraphs = [description(table, opened.market.currency, written, given) for table in named]
    if every:
        paragraphs.append(tr("Templates written under inputs/: {count}.", count=len(written)))
    show("\n\n\n".join(paragraphs) or list_of_tables(available, given))


@app.command(
    "import",
    rich_help_panel=panels.START,
    help=tr("Build a workspace from published data, and list what had to be assumed."),
)
def import_(
    source: Annotated[
        Literal["cammesa", "dispa-set"], typer.Argument(metavar=tr("SOURCE"), help=tr("cammesa or dispa-set."))
    ],
    paths: Annotated[list[Path], typer.Argument(metavar=tr("PATH..."), help=tr("The published files or folders."))],
    month: Annotated[
        Month, typer.Option(parser=parse_month, metavar=MONTH, help=tr("As {example}.", example="2020-10"))
    ],
    workspace: Annotated[Path, typer.Option("--workspace", "-w", metavar=DIR, help=_NEW_FOLDER)] = HERE,
) -> None:
    from assets.importers.cammesa.workspace import import_cammesa
    from assets.importers.dispa_set import import_dispa_set

    importer = import_cammesa if source == "cammesa" else import_dispa_set
    with progress(source) as say:
        assumed = importer(paths, month, workspace, say)
    wrote = tr("Wrote {workspace}. It assumes, as its ASSUMED.md says:", workspace=workspace)
    show("\n".join([wrote, *(f"- {each}" for each in assumed)]))


@app.command(
    "new-rule",
    rich_help_panel=panels.START,
    help=tr("Write a rule of the workspace's own, with a working example of a charge: a fee on energy withdrawn."),
)
def new_rule(
    name: Annotated[
        str, typer.Argument(metavar=tr("NAME"), help=tr("The rule's folder under rules/, such as energy-fee."))
    ],
    first_month: Annotated[
        Month | None,
        typer.Option(
            "--from", parser=parse_month, metavar=MONTH, help=tr("By default, the first month not yet issued.")
        ),
    ] = None,
    workspace: WorkspaceOption = HERE,
) -> None:
    from assets.engine.cache import compile_if_needed
    from assets.engine.own_rules.creating import create_rule
    from assets.workspace.own_rules.new_rule import charge_name, usual_first_month

    opened = Workspace.open(workspace)
    first = first_month or usual_first_month(opened)
    with progress(name) as say:
        compile_if_needed(opened.market.country, say)
        folder = create_rule(opened, name, first)
    show(
        tr(
            "Wrote {folder}, a rule that is in force from {month}:",
            folder=workspace / opened.relative(folder),
            month=first,
        )
    )
    show("\n".join(f"  {path.relative_to(folder).as_posix()}" for path in sorted(folder.rglob("*.*"))))
    if issued := [str(month) for month in opened.months() if month >= first and latest_revision(opened, month)]:
        remedy = tr("To leave what was issued as it is, give the rule a later first_month in its rule.toml.")
        cause = tr("The rule is in force in months that have been issued: {months}.", months=first_few(issued))
        warn(tr("WARNING: ") + cause + " " + remedy)
    command = f"despacho run {first} -w {workspace}"
    show(tr("Its charge is called {charge}. To settle it: {command}", charge=charge_name(name), command=command))
