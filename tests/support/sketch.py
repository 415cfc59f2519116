"""Small workspaces for tests: real files, read by the real ingestion and settled by the real models."""

import csv
from datetime import timedelta
from decimal import Decimal
from pathlib import Path

from assets.engine.result_checks import run_check
from assets.engine.run import Run
from assets.results.draft import publish
from assets.results.revision import issue
from assets.workspace.layout import Workspace
from assets.workspace.month import Month
from assets.workspace.period import Kind
from assets.workspace.periods import parse_period
from assets.workspace.problems import describe
from assets.workspace.provenance import Options, Provenance
from assets.workspace.schemas import ALL_TABLES
from tests.support.project import all_tables, checks

ALWAYS = {"from": "2000-01-01", "to": "2030-01-01"}


class Sketch:
    """Builds a small workspace row by row. Power is given in MW, as a number or as a function of the hour's start."""

    def __init__(self, root, month="2001-07", rules="ar-1999", months=1):
        self.root = Path(root)
        self.months = Month.parse(month).through(Month.parse(month) + (months - 1))
        self.month = self.months[0]
        self.rules = {month: rules}
        self.settings = ""
        self.tables = {}
        self.power = {}
        self.add("nodes", node="EZEIZA", area="CENTRO", node_factor=1, adaptation_factor=1)

    def add(self, table, **row):
        """Adds a row to a table. `since` and `until` stand for `from` and `to`, and default to 2000 and 2030."""
        row = {{"since": "from", "until": "to"}.get(name, name): value for name, value in row.items()}
        self.tables.setdefault(table, []).append((ALWAYS if ALL_TABLES[table].has_span else {}) | row)
        return self

    def agent(self, code, kind="generator", node="EZEIZA", name=None):
        if all(row["agent"] != code for row in self.tables.get("agents", [])):
            self.add("agents", agent=code, name=name or code.title(), kind=kind, node=node)
        return self

    def consumer(self, code, mw, kind="large_user", node="EZEIZA", name=None):
        self.agent(code, kind, node, name)
        return self.meter(code, (lambda hour: -mw(hour)) if callable(mw) else -mw)

    def unit(self, code, mw=0, technology="TG", capacity=100, agent="GEN", node="EZEIZA", fuels=("gas",), **more):
        self.agent(agent, node=node)
        row = {"plant": code, "technology": technology, "capacity_mw": capacity} | more
        self.add("units", unit=code, agent=agent, node=node, **row)
        for fuel in fuels if technology in ("TG", "TV", "CC", "DI", "NU") else ():
            self.fuel(fuel).add("unit_fuels", unit=code, fuel=fuel, heat_rate_kcal_per_kwh=2500)
        return self.meter(code, mw)

    def offering(self, code, cost, mw=0, capacity=100, **more):
        """Adds a gas unit that declares one cost, far below its cap."""
        self.unit(code, mw, capacity=capacity, **more).add("fuel_prices", plant=code, fuel="gas", price=100_000)
        for up_to_mw in (0, capacity):
            self.add("declarations", unit=code, fuel="gas", up_to_mw=up_to_mw, cost=cost)
        return self

    def hydro(self, code, value=None, **more):
        self.unit(code, technology=more.pop("technology", "HI"), **more)
        return self if value is None else self.add("water_values", unit=code, value=value)

    def reservoir(self, code, unit, opening, maximum, mwh_per_hm3=100, closing=None, pump_mwh_per_hm3=None, **more):
        self.add("reservoirs", reservoir=code, minimum_hm3=more.pop("minimum", 0), maximum_hm3=maximum, **more)
        if opening is not None:
            self.add("reservoir_levels", reservoir=code, month=self.month, opening_hm3=opening, closing_hm3=closing)
        rates = {"mwh_per_hm3": mwh_per_hm3, "pump_mwh_per_hm3": pump_mwh_per_hm3}
        return self.add("unit_reservoirs", unit=unit, reservoir=code, **rates)

    def node(self, code, area, factor=1):
        return self.add("nodes", node=code, area=area, node_factor=factor, adaptation_factor=1)

    def demand(self, mw, code="MILL", node="EZEIZA"):
        """Adds a consumer, and a unit whose meter covers it with no losses but which the dispatch cannot use."""
        return (
            self.consumer(code, mw, node=node)
            .offering(f"{code}-STANDBY", 900, mw, capacity=1000)
            .add("availability", unit=f"{code}-STANDBY", available_mw=0, cause="forced")
        )

    def fuel(self, fuel, kcal=10_000_000, sea_freight=None):
        if all(row["fuel"] != fuel for row in self.tables.get("fuels", [])):
            self.add(
                "fuels",
                fuel=fuel,
                unit="m3" if fuel == "gas_oil" else "t",
                heating_value_kcal=kcal,
                sea_freight=sea_freight,
            )
        return self

    def meter(self, party, mw):
        self.power[party] = mw if callable(mw) else lambda hour: mw
        self.add("meters", meter=f"M-{party}", channel=1, party=party, direction="injection")
        return self.add("meters", meter=f"M-{party}", channel=2, party=party, direction="withdrawal")

    def priced(self, price=10):
        return self.add("market_prices", area="CENTRO", price=price)

    def parameter(self, name, value):
        return self.add("parameters", parameter=name, valid_from=self.month, value=value)

    def put(self, name, content):
        path = self.root / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return self

    def write(self):
        rules = "".join(f'"{first}" = "{name}"\n' for first, name in self.rules.items())
        self.put(
            "market.toml", f'name = "Test"\ncurrency = "ARS"\nmarket_node = "EZEIZA"\n{self.settings}\n[rules]\n{rules}'
        )
        for name in ALL_TABLES:
            (self.root / "inputs" / f"{name}.csv").unlink(missing_ok=True)
        for name, rows in self.tables.items():
            required = [column.name for column in ALL_TABLES[name].columns if column.required]
            self._csv(
                f"inputs/{name}.csv", list(dict.fromkeys([*required, *(key for row in rows for key in row)])), rows
            )
        for month in self.months if self.power else ():
            readings = (
                {"meter": f"M-{party}", "channel": channel, "end": hour + timedelta(hours=1), "kwh": max(sign * kwh, 0)}
                for party, power in self.power.items()
                for hour in month.hours
                for kwh in [Decimal(str(power(hour))) * 1000]
                for channel, sign in ((1, 1), (2, -1))
            )
            self._csv(f"inputs/{month}/smec/hourly.csv", ["meter", "channel", "end", "kwh"], readings)
        return self

    def _csv(self, name, header, rows):
        self.put(name, "")
        with (self.root / name).open("w", newline="", encoding="utf-8") as file:
            writer = csv.DictWriter(file, header)
            writer.writeheader()
            writer.writerows(rows)

    @property
    def workspace(self):
        return Workspace.open(self.root)

    def provenance(self, month=None, **options):
        return Provenance.now(self.root, parse_period(str(month or self.month)), Options(**options))

    def ingest(self, month=None):
        return Run(self.write().provenance(month)).diagnose()

    def errors(self, month=None):
        return describe(self.ingest(month).errors)

    def settle(self, month=None, **options):
        return settle(self.write().provenance(month, **options))

    def draft(self, month=None, **options):
        return publish(Run(self.write().provenance(month, **options)))

    def issue(self, month=None, **options):
        draft = self.draft(month, **options)
        return issue(self.workspace, draft.month, "A test")


class Settled:
    def __init__(self, run):
        self.run = run
        self.notices = describe(run.inputs.notices)

    def rows(self, sql, *parameters):
        return self.run.database.execute(sql, parameters).fetchall()

    def one(self, sql, *parameters):
        ((value,),) = self.rows(sql, *parameters)
        return value

    def distinct(self, columns, table, where="true"):
        return set(self.rows(f"select distinct {columns} from {table} where {where}"))

    def output(self, where="true"):
        """The MW of each unit or offer in the intervals that `where` selects. Asserts that each is constant in them."""
        every = "(from dispatch where unit not like '%-STANDBY' union all by name from offer_dispatch)"
        found = self.distinct("unit, mw", every, where)
        assert len(found) == len(dict(found)), found
        return dict(found)

    def prices(self, where="true"):
        return self.distinct("price, set_by", "prices", where)

    def faults(self, check):
        return " ".join(run_check(self.run.database, checks(Kind.MONTH, self.run.project.country)[check]).examples)

    def amounts(self, concept):
        """A concept's total in the ledger for each unit, or for each agent where a line has no unit."""
        sql = "select coalesce(unit, party), sum(amount) from ledger where concept = ? and counterparty is not null"
        return dict(self.rows(f"{sql} group by 1", concept))


def settle(provenance):
    """Builds every table of a month, and asserts that the blocking checks pass."""
    run = Run(provenance)
    run.database.execute("set threads = 1")  # the tests share the cores already
    run.build(all_tables())
    assert [result for check in checks().values() if (result := run.check(check)).faults and check.is_blocking] == []
    return Settled(run)


def small_market(root, **settings):
    """Two gas units at 20 and 30, and 150 MW of demand by day and 80 by night: the price is 30 and 20."""

    def by_day(day, night):
        return lambda hour: day if 8 <= hour.hour < 20 else night

    sketch = (
        Sketch(root, **settings)
        .offering("CHEAP", 20, by_day(100, 80))
        .offering("DEAR", 30, by_day(50, 0), agent="PEAK")
    )
    sketch.consumer("MILL", 30).consumer("CITY", by_day(120, 50), "distributor")
    return sketch.add("seasonal_prices", agent="CITY", price=25)
