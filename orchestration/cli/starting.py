"""The commands that make a workspace, or a rule in one."""

from datetime import date
from pathlib import Path
from typing import Annotated, Literal

import typer

from assets.workspace.layout import Workspace
from assets.workspace.month import Month
from assets.workspace.problems import first_few
from assets.workspace.rule_sets import ARGENTINA, RULE_SETS, rule_set_of
from assets.workspace.snapshots import latest_revision
from orchestration.cli import panels
from orchestration.cli.common import HERE, RulesOption, WorkspaceOption, app, parse_month, progress, show, warn

_DEMO_RULE = "energy-fee"


@app.command(rich_help_panel=panels.START)
def demo(
    folder: Annotated[Path, typer.Argument(metavar="[DIR]", help="A new or empty folder.")] = Path("demo"),
    rules: RulesOption = None,
    scale: Annotated[float, typer.Option(min=0.01, max=20, help="1 is the size of Argentina's market.")] = 0.03,
    months: Annotated[int, typer.Option(min=1, max=120, help="How many months.")] = 1,
    week: Annotated[
        bool, typer.Option("--week", help="First programme and issue a week, its days, a redispatch and results.")
    ] = False,
    own_rule: Annotated[
        bool, typer.Option("--own-rule", help="Add a rule of the workspace's own: a fee on energy withdrawn.")
    ] = False,
) -> None:
    """Write an invented market, settle it, and print a summary."""
    from assets.demo.workspace import write_demo
    from assets.workspace.provenance import Options
    from orchestration.cli.months import settle_months

    with progress("demo") as say:
        say(f"writing an invented market in {folder}")
        written = write_demo(folder, rules or "ar-1999", scale, months)
        if own_rule and not (opened := Workspace.open(folder)).rules.joinpath(_DEMO_RULE).exists():
            from assets.engine.own_rules.creating import create_rule

            create_rule(opened, _DEMO_RULE, written[0])
    if week:
        from orchestration.cli.demo_week import run_demo_week

        run_demo_week(Workspace.open(folder), written[0])
    if not settle_months(Workspace.open(folder), written, Options(chain=months > 1), jobs=1):
        raise typer.Exit(1)


@app.command(rich_help_panel=panels.START)
def init(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="A new or empty folder.")],
    month: Annotated[
        Month | None, typer.Option(parser=parse_month, metavar="MONTH", help="The first month; last month by default.")
    ] = None,
    rules: RulesOption = None,
) -> None:
    """Write an empty workspace, with a template of each table. Its rules are Argentina's of that month by default."""
    from assets.workspace.templates import write_templates

    first = month or Month(date.today().year, date.today().month) - 1
    rule_set = RULE_SETS[rules] if rules else rule_set_of(ARGENTINA, first)
    write_templates(folder, first, rule_set)
    show(f"Wrote {folder}, with the rules {rule_set.name} ({rule_set.title}) from {first}.")
    show("Fill in market.toml and the tables you need under inputs/, put meter files")
    show(f"under inputs/{first}/smec/, then ask what is missing: despacho check {first} -w {folder}")


@app.command("import", rich_help_panel=panels.START)
def import_(
    source: Annotated[Literal["cammesa", "dispa-set"], typer.Argument(metavar="SOURCE", help="cammesa or dispa-set.")],
    paths: Annotated[list[Path], typer.Argument(metavar="PATH...", help="The published files or folders.")],
    month: Annotated[Month, typer.Option(parser=parse_month, metavar="MONTH", help="As 2020-10.")],
    workspace: Annotated[Path, typer.Option("--workspace", "-w", metavar="DIR", help="A new or empty folder.")] = HERE,
) -> None:
    """Build a workspace from published data, and list what had to be assumed."""
    from assets.importers.cammesa.workspace import import_cammesa
    from assets.importers.dispa_set import import_dispa_set

    importer = import_cammesa if source == "cammesa" else import_dispa_set
    with progress(source) as say:
        assumed = importer(paths, month, workspace, say)
    show("\n".join([f"Wrote {workspace}. It assumes, as its ASSUMED.md says:", *(f"- {each}" for each in assumed)]))


@app.command("new-rule", rich_help_panel=panels.START)
def new_rule(
    name: Annotated[str, typer.Argument(metavar="NAME", help="The rule's folder under rules/, such as energy-fee.")],
    first_month: Annotated[
        Month | None,
        typer.Option("--from", parser=parse_month, metavar="MONTH", help="By default, the first month not yet issued."),
    ] = None,
    workspace: WorkspaceOption = HERE,
) -> None:
    """Write a rule of the workspace's own, with a working example of a charge: a fee on energy withdrawn."""
    from assets.engine.cache import compile_if_needed
    from assets.engine.own_rules.creating import create_rule
    from assets.workspace.own_rules.new_rule import charge_name, usual_first_month

    opened = Workspace.open(workspace)
    first = first_month or usual_first_month(opened)
    with progress(name) as say:
        compile_if_needed(opened.market.country, say)
        folder = create_rule(opened, name, first)
    show(f"Wrote {workspace / opened.relative(folder)}, a rule that is in force from {first}:")
    show("\n".join(f"  {path.relative_to(folder).as_posix()}" for path in sorted(folder.rglob("*.*"))))
    if issued := [str(month) for month in opened.months() if month >= first and latest_revision(opened, month)]:
        remedy = "To leave what was issued as it is, give the rule a later first_month in its rule.toml."
        warn(f"WARNING: The rule is in force in months that have been issued: {first_few(issued)}. {remedy}")
    show(f"Its charge is called {charge_name(name)}. To settle it: despacho run {first} -w {workspace}")
