"""Checks, failures and own rules speak Spanish, whatever the language of the run that stored them."""

import os

import pytest

from assets.engine.own_rules.creating import create_rule
from assets.engine.run import Run
from assets.language import in_language, using_language
from assets.language.sql import in_all_languages, unmarked
from assets.workspace.database import connect, scalar
from assets.workspace.problems import MAX_SHOWN_PER_FILE, UserError
from assets.workspace.snapshots import open_snapshot
from tests.support.commands import despacho
from tests.support.own_rules import FEE, mill, put_fee, refusal_of, settle
from tests.support.project import run_models


def selected(sql):
    with connect() as database:
        return unmarked(scalar(database, in_all_languages(sql))).texts


def test_a_text_within_a_text_is_translated_and_a_users_text_is_not():
    name = "format($${} channel {}$$, 'M''1.5 $$nobody$$ {0}', 2)"
    cause = "$${} lacks {:,} of {:,} readings, the first at {}:\n    more than max_estimated_share allows.$$"
    assert selected(f"-- the meter's $$name\nselect format({cause}, {name}, 1200, 2976, '2001-07-03 10:15')") == {
        "en": "M'1.5 $$nobody$$ {0} channel 2 lacks 1,200 of 2,976 readings, the first at 2001-07-03 10:15: more than "
        "max_estimated_share allows.",
        "es": "El canal 2 de M'1.5 $$nobody$$ {0} no tiene 1.200 de sus 2.976 lecturas, desde el "
        "2001-07-03 10:15: más de lo que admite max_estimated_share.",
    }


def test_the_command_gives_an_sql_checks_problem_in_spanish(sketch):
    sketch.priced(10).unit("TG.1", 5, capacity="10.5", minimum_mw="20.25").consumer("MILL", 5).write()
    spanish = os.environ | {"DESPACHO_LANGUAGE": "es"}
    done = despacho("check", sketch.month, workspace=sketch.root, status=1, env=spanish)
    assert (
        "inputs/units.csv, línea 2: TG.1 tiene un mínimo de 20,25 MW, mayor que su capacidad de 10,5 MW.\n"
        "Corrija minimum_mw o capacity_mw."
    ) in done.stdout + done.stderr


def test_each_language_of_a_problem_stays_with_its_line(sketch):
    """The two causes sort in another order in Spanish, and there are more problems than are shown."""
    mill(sketch).agent("GEN")
    for number in range(MAX_SHOWN_PER_FILE):
        sketch.add("contracts", contract=f"C{number}", seller="MILL", buyer="MILL", kind="fixed", value=1)
    errors = sketch.ingest().errors
    assert len(errors) == MAX_SHOWN_PER_FILE + 1
    for error in errors:
        code = f"C{error.line - 2}"
        assert (error.cause.texts, in_language(error.remedy, "es")[:7]) in [
            (
                {
                    "en": f"{code} has the same seller and buyer.",
                    "es": f"En {code}, el vendedor y el comprador son el mismo agente.",
                },
                "Corrija",
            ),
            (
                {
                    "en": f"{code} is sold by MILL, a large_user.",
                    "es": f"El vendedor de {code} es MILL, de tipo gran usuario.",
                },
                "Solo pu",
            ),
        ]


def test_what_an_english_run_stored_is_read_in_spanish(sketch):
    sketch.priced(10).unit("TURBINE", 20.5).consumer("CITY", 30.25, "distributor").draft()
    with using_language("es"):
        draft = open_snapshot(sketch.workspace, sketch.month)
        notes = [notice.cause for notice in draft.notices]
        faults = {check["name"]: check["examples"] for check in draft.checks if check["faults"]}
    assert (
        "No hay precios estacionales, así que a los distribuidores (1 en total) se les factura al precio spot." in notes
    )
    assert faults["energy_balance_is_plausible"][0] == (
        "El 2001-07-01 00:00, los medidores dan 20,5 MWh generados y 30,25 MWh tomados."
    )
    (stored,) = (check for check in draft.manifest["checks"] if check["name"] == "energy_balance_is_plausible")
    assert stored["examples"][0] == "At 2001-07-01 00:00 the meters show 20.5 MWh generated and 30.25 MWh taken."


def test_a_missing_value_in_a_model_is_told_in_spanish(sketch):
    run = Run(mill(sketch).write().provenance())
    run.build(["spot_energy_purchase"])
    run.database.execute("delete from prices where start = '2001-07-05 03:00'")
    with using_language("es"), pytest.raises(UserError) as raised:
        run_models(run.database, ["spot_energy_purchase"])
    assert in_language(raised.value.problems[0].cause, "es").endswith(
        "No se pudo generar la tabla spot_energy_purchase:\n  Falta un precio."
    )


@pytest.mark.parametrize(
    ("files", "said"),
    [
        ({"fee.sql": FEE.replace("parameter('fee_price')", "'null'")}, "Falta un precio para MILL 2001-07-"),
        ({"fee.sql": "select {{ trem() }}"}, "trem no está definido. ¿Quiso decir term?"),
        ({"fee.yml": "models: 3"}, "models no es correcto: debe ser una lista."),
        ({"fee.yml": "data_tests: [{name: a, config: {severity: x}}]"}, "debe ser 'error' o 'warn'."),
        ({"fee.yml": "models: [{name: fee, config: {meta: {title: '', formula: a}}}]"}, "no debe estar vacío."),
    ],
)
def test_a_mistake_in_an_own_rule_is_told_in_spanish(sketch, files, said):
    with using_language("es"):
        assert said in refusal_of(put_fee(mill(sketch), files))


def test_an_own_check_keeps_its_authors_text_and_those_of_every_charge_are_translated(sketch):
    own = "select $$nobody$$ || ' ' || {{ figure(1.5) }} as message"
    files = {"checks/mine.sql": own, "a$$b$$/fee.sql": FEE.replace("FEE_ACCOUNT", "OTHER")}
    put_fee(mill(sketch), files)
    (sketch.root / "rules/fee/fee.sql").unlink()
    faulty = settle(sketch).faulty
    assert in_language(faulty["mine"][0], "es") == "nobody 1.5"
    assert in_language(faulty["fee_terms_are_sound"][0], "es") == (
        "En rules/fee/a$$b$$/fee.sql, un término de MILL del 2001-07-01 00:00 es incorrecto: su contraparte, OTHER, no "
        "es un fondo ni una cuenta."
    )


def test_a_new_rule_differs_between_languages_only_in_its_words(sketch):
    lines = {}
    for language in ("es", "en"):
        with using_language(language):
            folder = create_rule(mill(sketch).write().workspace, "fee", sketch.month)
        files = sorted(folder.rename(sketch.root / language).rglob("*.*"))
        lines[language] = [line for path in files for line in path.read_text("utf-8").splitlines()]
    assert "# Las liquidaciones y `explain` muestran este texto." in lines["es"]
    assert "select party || ' recibe un pago por la tasa, que solo debería generar cargos.' as message" in lines["es"]
    for spanish, english in zip(lines["es"], lines["en"], strict=True):
        mark = next((mark for mark in ("-- ", "# ", "description: ", "party || ", "/MWh,") if mark in english), "\n")
        assert spanish.split(mark)[0] == english.split(mark)[0]
        assert (spanish == english) == (mark == "\n" or "last_month" in english)
