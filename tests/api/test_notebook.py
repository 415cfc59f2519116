"""The example notebook, in a real kernel. Its market and these figures are model-labelled."""

import json
import os
from pathlib import Path

import nbformat
import pytest
from nbclient import NotebookClient

NOTEBOOK = Path(__file__).parents[2] / "examples" / "notebook" / "primeros-pasos.ipynb"
FIGURES = """
import json
print(json.dumps({
    "balance": libro.amount.sum(),
    "explained": explicacion.values["amount"],
    "capped": cambios[cambios.concept == "spot_energy_purchase"].set_index("party").difference["MOLINO"],
    **{f"{row.month} {row.party}": row.amount for row in energia_spot.itertuples()},
}, default=str))
"""


def test_it_is_stored_without_outputs():
    cells = nbformat.read(NOTEBOOK, as_version=4).cells
    assert cells and not any(cell.get("outputs") or cell.get("execution_count") for cell in cells)


@pytest.mark.slow
def test_it_settles_explains_and_queries_its_market(tmp_path):
    notebook = nbformat.read(NOTEBOOK, as_version=4)
    notebook.cells.append(nbformat.v4.new_code_cell(FIGURES))
    environment = os.environ | dict.fromkeys(("TMPDIR", "IPYTHONDIR"), str(tmp_path)) | {"DESPACHO_LANGUAGE": "es"}
    NotebookClient(notebook, timeout=300).execute(cwd=NOTEBOOK.parent, env=environment)

    # A day has 12 hours at a price of 30 and 12 at 20.
    daily = {"MOLINO": -12 * (150 * 30 + 80 * 20), "TERMICA": 12 * (100 * 30 + 80 * 20), "TURBOGAS": 12 * 50 * 30}
    days = {"2001-06": 30, "2001-07": 31}
    expected = {f"{month} {party}": days[month] * amount for month in days for party, amount in daily.items()}
    expected |= {"balance": 0, "explained": 30 * daily["MOLINO"], "capped": 30 * 12 * 150 * (30 - 25)}
    found = json.loads(notebook.cells[-1].outputs[0].text)
    assert {name: found[name] for name in expected} == {name: f"{amount}.00" for name, amount in expected.items()}
    pages = [
        output.get("data", {}).get("text/html", "") for cell in notebook.cells for output in cell.get("outputs", ())
    ]
    assert any("<details" in page and "smec/lecturas.csv" in page for page in pages)
