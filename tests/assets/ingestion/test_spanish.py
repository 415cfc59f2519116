"""Spanish values in the input tables, and Spanish messages about them."""

import os
import re

import pytest

from assets.engine.project import project
from assets.ingestion.cells import Notation, read_cell
from assets.workspace.rule_sets import ARGENTINA
from assets.workspace.schemas import ALL_TABLES
from tests.support.commands import despacho
from tests.support.saving import Page, xlsx
from tests.support.sketch import Sketch

ENGLISH_WORDS = re.compile(r"\b(the|is|are|not|it|this|has|of|and|or|in|with|for|line|sheet|channel|note)\b", re.I)


def value_of(table, column, text):
    return read_cell(next(each for each in ALL_TABLES[table].columns if each.name == column), text, Notation(None))


def test_entregada_is_what_goes_into_the_grid_and_recibida_what_comes_out():
    assert [value_of("meters", "direction", text) for text in ("Entregada", "RECIBIDA")] == ["injection", "withdrawal"]


def test_every_value_has_a_spanish_spelling_and_each_spelling_gives_that_value():
    for table in ALL_TABLES.values():
        for column in table.columns:
            for value, spellings in column.choices.items():
                read = [value_of(table.name, column.name, text) for text in spellings]
                assert read and all(each in (value, [value]) for each in read), (table.name, value)


@pytest.mark.parametrize(
    ("concept", "charge"),
    [("reactive_charge", "reactive"), *((n, n) for n in ("fuel_overcost", "shedding_penalty", "adaptation_overcost"))],
)
def test_a_given_charge_may_be_named_by_its_concepts_title(concept, charge):
    assert value_of("given_charges", "charge", project(ARGENTINA).charges[concept]["title"]["es"]) == charge


def test_check_reports_a_badly_broken_workspace_wholly_in_spanish(tmp_path):
    sketch = Sketch(tmp_path).consumer("MILL", 2).priced("caro").priced(-1).parameter("spot_interval_minutes", 7)
    sketch.parameter("tope", 1).add("agents", agent="X", name="X", kind="molino", node="LUNA").node("EZEIZA", "A", "")
    readings, smec = "medidor;fecha y hora;energía;canal\n", "inputs/2001-07/smec"
    files = {
        "inputs/agentes.csv": "x",
        "inputs/julio/units.csv": "x",
        "inputs/calendar.csv": "fecha;tipo de día;notas\n31/02/2001;lunes;x\n",
        "inputs/units.csv": "máquina;potencia (kW)\nA;1\n",
        "inputs/exchange_rates.csv": "en miles de $\ndesde;hasta;tipo de cambio\n2001-07-02;2001-07-01;#N/D\n",
        "inputs/mercado.xlsx": xlsx(Page([["x"]], "contratos"), Page([["x"]], "Hoja2")),
        f"{smec}/a.csv": readings
        + "M-MILL;2001-07-01 01:00;5;2\nM-MILL;2001-09-01 01:00;5;2\nZ;2001-07-01 01:00;5;1\n",
        f"{smec}/b.zip": b"PK\x03\x04",
        f"{smec}/c.xlsx": xlsx(Page([["medidor", "fecha", "energía"], ["M-MILL", "ayer", 1]]), Page([[1, 2]], "Otra")),
        f"{smec}/corrections/1.csv": readings + "M-MILL;2001-07-02 01:15;5;2\n",
        f"{smec}/corrections/2.csv": readings + "M-MILL;2001-07-02 01:15;6;2\n",
    }
    sketch.write()
    for name, content in files.items():
        sketch.put(name, content)
    done = despacho("check", "2001-07", workspace=tmp_path, status=1, env=os.environ | {"DESPACHO_LANGUAGE": "es"})
    problems = done.stderr.partition("\n\n")[2]
    assert "El valor 'caro' de price (precio) no es un número." in problems
    assert "Dos correcciones no coinciden: esta da 6,0 kWh al canal 2 de M-MILL" in problems
    assert problems.count("\n\n") > 20
    assert [line for line in problems.splitlines() if ENGLISH_WORDS.search(line)] == []
