"""A month's outcome by the product's own dispatch and price rule."""

from contextlib import closing
from pathlib import Path

from assets.engine.run import Run
from assets.importers.cammesa.fleet import FOSSIL
from assets.importers.cammesa.layouts import MARKET_NODE
from assets.workspace.month import Month
from assets.workspace.provenance import Options, Provenance
from benchmarks.replay.answer import Outcome

_COST = "select start, marginal_cost::double from prices where node = ? order by start"
_MWH = "select technology, sum(mw)::double from dispatch join inputs.units using (unit) group by all"
_BURNED = "select fuel, sum(quantity)::double from fuel_burned where fuel <> 'nuclear' group by all"


def dispatch(root: Path, month: Month) -> Outcome:
    with closing(Run(Provenance.now(root, month, Options()))) as run:
        run.build(["prices", "fuel_burned"])
        frames = (run.database.execute(*query).df() for query in ((_COST, [MARKET_NODE]), (_MWH,), (_BURNED,)))
        cost, mwh, burned = (frame.set_index(frame.columns[0]).iloc[:, 0] for frame in frames)
    return Outcome(cost, mwh.reindex(FOSSIL, fill_value=0), burned)
