"""Writes rules into a small workspace, and settles it with them."""

import pytest

from assets.engine.run import Run
from assets.workspace.problems import UserError
from tests.support.sketch import Settled

FEE = """
select {{ term(
    party='parties.agent', unit='parties.unit', node='parties.node', start='energy.start', quantity='energy.mwh',
    price=parameter('fee_price'), quality='energy.quality', rule="'Res. 1/2001'", counterparty="'FEE_ACCOUNT'"
) }}
from {{ ref('energy') }} as energy
inner join {{ ref('parties') }} as parties on energy.party = parties.party
where energy.mwh < 0
"""
PARAMETERS = "parameter,valid_from,last_month,value,unit,source,grade\n"
FEE_PRICE = PARAMETERS + "fee_price,2001-07,,2,ARS/MWh,The gazette,B\n"


def charge_yml(*names, more=""):
    entry = "  - name: {0}\n    config: {{meta: {{title: {{en: The {0}, es: El {0}}}, formula: MWh × price{1}}}}}\n"
    return "models:\n" + "".join(entry.format(name, f", quantity_unit: MWh{more}") for name in names)


def put_rule(sketch, files, name="fee", settings="", first="2001-07"):
    """`files` maps a path within the rule's folder to its text."""
    toml = (
        f'title = "Rule {name}"\nfirst_month = "{first}"\n{settings}\n[accounts]\nFEE_ACCOUNT = "The fee\'s account"\n'
    )
    for path, text in ({"rule.toml": toml} | files).items():
        sketch.put(f"rules/{name}/{path}", text)
    return sketch


def put_fee(sketch, files=None, **settings):
    """A fee of 2 on each MWh taken. `files` are added to its own, or replace them."""
    own = {"fee.sql": FEE, "fee.yml": charge_yml("fee"), "parameters.csv": FEE_PRICE}
    return put_rule(sketch, own | (files or {}), **settings)


def settle(sketch, month=None):
    """Builds every table. Its `faulty` has the messages of each check that found something."""
    run = Run(sketch.write().provenance(month))
    run.database.execute("set threads = 1")
    run.build(run.tables)
    settled = Settled(run)
    settled.faulty = {each.name: each.examples for each in run.check_all(run.checks.values()) if each.faults}
    return settled


def refusal_of(sketch, month=None):
    with pytest.raises(UserError) as raised:
        Run(sketch.write().provenance(month)).build(["ledger"])
    return str(raised.value)


def mill(sketch):
    """One consumer that takes 30 MW at a given price of 10. July has 744 hours, so it takes 22,320 MWh."""
    return sketch.priced(10).consumer("MILL", 30)
