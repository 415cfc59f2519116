"""The replay of 2023.

python -m benchmarks.replay run PATH... [--plot FILE]    # dispatches each month, and prints its errors
python -m benchmarks.replay fit PATH...                  # fits the importer's constants to the odd months
"""

import sys
from argparse import ArgumentParser, RawDescriptionHelpFormatter
from pathlib import Path
from tempfile import TemporaryDirectory

from assets.importers.cammesa import fitted
from assets.importers.cammesa.facts import gather
from assets.importers.cammesa.prices import declared_dollar
from assets.importers.cammesa.published import Published
from assets.importers.cammesa.workspace import write_workspace
from assets.workspace.problems import UserError, user_errors
from benchmarks.replay import FITTING_MONTHS, MONTHS
from benchmarks.replay.answer import marginal_costs, published_outcome
from benchmarks.replay.dispatching import dispatch
from benchmarks.replay.errors import Pair, report
from benchmarks.replay.fitting import as_toml, fit


def refit(published: Published) -> None:
    months = [gather(published, month) for month in FITTING_MONTHS]
    text = as_toml(fit(months, marginal_costs(published, FITTING_MONTHS)))
    fitted.FILE.write_text(text, encoding="utf-8")
    print(text, end="")


def replay(published: Published, plot: Path | None) -> None:
    costs, pairs = marginal_costs(published, MONTHS), {}
    for facts in [gather(published, month) for month in MONTHS]:
        print(f"dispatching {facts.month}", file=sys.stderr)
        with TemporaryDirectory() as folder:
            write_workspace(published, facts, Path(folder))
            ours = dispatch(Path(folder), facts.month)
        dollar = declared_dollar(facts.dollar, facts.hours, fitted.Fitted.load().dollar_lag_days)
        pairs[facts.month] = Pair(ours, published_outcome(facts, costs), dollar)
    print(report(pairs, costs))
    if plot:
        from benchmarks.replay.plot import draw  # only a plot needs Playwright

        draw(pairs, plot)


def main() -> None:
    parser = ArgumentParser("python -m benchmarks.replay", None, __doc__, formatter_class=RawDescriptionHelpFormatter)
    parser.add_argument("task", choices=("run", "fit"))
    parser.add_argument("paths", metavar="PATH", type=Path, nargs="+", help="the published files or folders")
    parser.add_argument("--plot", metavar="FILE", type=Path, help="a PNG to draw")
    arguments = parser.parse_args()
    try:
        with user_errors():
            if arguments.task == "fit":
                refit(Published(arguments.paths))
            else:
                replay(Published(arguments.paths), arguments.plot)
    except UserError as error:
        sys.exit(str(error))


if __name__ == "__main__":
    main()
