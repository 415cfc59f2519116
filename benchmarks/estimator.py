"""Scores the filling of gaps: hides readings that are known, and sets what the models make of them against the truth.

python -m benchmarks.estimator WORKSPACE MONTH
"""

import argparse
from pathlib import Path

import numpy as np
import pandas as pd

from assets.engine.direct import run_directly
from assets.engine.project import project
from assets.ingestion.ingest import ingest
from assets.workspace.database import Database, connect, create_table
from assets.workspace.month import Month
from assets.workspace.provenance import Options, Provenance
from assets.workspace.rule_sets import Country

GAPS = {"15 minutes": 1, "1 hour": 4, "2 hours": 8, "1 day": 96, "5 days": 480}  # in quarter hours
HIDDEN_AT_LEAST = 5000
MAX_ROUNDS = 40
_ERRORS = """
    select
        method, any_value(direction) as direction, count(*) as readings, sum(truth) as kwh,
        sum(abs(filled.kwh - truth)) as missed_kwh, sum(filled.kwh - truth) as net_kwh
    from filled_readings as filled
    join (
        select meter, channel, start, (kwh * multiplier)::double as truth
        from known join meter_coverage using (meter, channel)
        where start >= valid_from and start < valid_to
    ) using (meter, channel, start)
    where filled.kwh is not null and method <> 'out_of_service'
    group by meter, channel, method
"""


def errors_by_gap(
    database: Database, country: Country, names: list[str], quarters: int, random: np.random.Generator
) -> pd.DataFrame:
    """Hides so many quarter hours in a row in each main channel, at random, and gives the error of each such gap."""
    channels = database.sql(
        """
        select meter, channel, min(start) as first, date_diff('minute', min(start), max(start)) // 15 + 1 as span
        from known group by all having span > ? + 2 order by all
        """,
        params=[quarters],
    ).df()
    offsets = random.integers(1, channels["span"] - quarters) if len(channels) else []
    channels["first"] += pd.to_timedelta(offsets, "min") * 15
    columns = {"meter": "varchar", "channel": "integer", "first": "timestamp"}
    create_table(database, "hidden", columns, channels[list(columns)])
    database.execute(
        f"""
        create or replace table inputs.readings as
        select known.* from known left join hidden using (meter, channel)
        where first is null or start < first or start >= first + to_minutes({15 * quarters})
        """
    )
    for name in names:
        database.execute(f"drop table if exists {name}")
    run_directly(database, names, country)
    return database.sql(_ERRORS).df()


def score(provenance: Provenance) -> pd.DataFrame:
    database, random, scored = connect(), np.random.default_rng(0), []
    ingest(database, provenance)
    database.execute(
        "create table known as from inputs.readings semi join (from inputs.meters where backs_up is null) "
        "using (meter, channel)"
    )
    country = provenance.rules.country
    names = [name for name in project(country).with_ancestors(["filled_readings"]) if name in project(country).models]
    for label, quarters in GAPS.items():
        rounds = [errors_by_gap(database, country, names, quarters, random)]
        while 0 < sum(each["readings"].sum() for each in rounds) < HIDDEN_AT_LEAST and len(rounds) < MAX_ROUNDS:
            rounds.append(errors_by_gap(database, country, names, quarters, random))
        scored.append(pd.concat(rounds).assign(gap=label))
    gaps = pd.concat(scored)
    gaps["gap_missed_kwh"] = gaps["net_kwh"].abs()
    return gaps.groupby(["direction", "gap", "method"], sort=False).sum().sort_index(level=0, sort_remaining=False)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("workspace", type=Path)
    parser.add_argument("month", type=Month.parse)
    given = parser.parse_args()
    print("| Direction | Gap | Method | Readings hidden | Error by reading | Error by gap |")
    print("|---|---|---|--:|--:|--:|")
    for key, row in score(Provenance.now(given.workspace, given.month, Options())).iterrows():
        shares = (f"{row[each] / row['kwh']:.1%}" for each in ("missed_kwh", "gap_missed_kwh"))
        print("|", " | ".join([*key, f"{row['readings']:,.0f}", *shares]), "|")


if __name__ == "__main__":
    main()
