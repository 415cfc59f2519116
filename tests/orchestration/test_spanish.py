"""The help, the errors of usage, the summary and `status` are in Spanish, and what programs read stays the same."""

import json
import os
import re
from importlib import metadata

import pytest
import typer
from typer.testing import CliRunner

from assets.language import Message, using_language
from orchestration.cli import app
from tests.support.commands import despacho
from tests.support.english import english_words

SPANISH = os.environ | {"DESPACHO_LANGUAGE": "es"}


def test_the_version():
    assert despacho("--version").stdout == f"despacho {metadata.version('despacho')}\n"


def test_a_language_that_is_not_offered_is_refused():
    assert "Set it to es or en" in despacho("status", status=2, env=os.environ | {"DESPACHO_LANGUAGE": "fr"}).stderr


def test_the_help_is_in_the_systems_language():
    system = {name: value for name, value in os.environ.items() if not name.startswith(("DESPACHO_L", "LANG", "LC_"))}
    for arguments in ([], ["explain"]):
        shown = despacho(*arguments, "--help", env=system | {"LANG": "es_AR.UTF-8"}).stdout
        assert "Uso: despacho" in shown
        assert "Muestra esta ayuda y termina." in shown
        assert not english_words(shown)


def test_every_command_has_a_translated_help():
    assert [each.callback.__name__ for each in app.registered_commands if not isinstance(each.help, Message)] == []


def test_no_help_shows_a_python_type():
    for name in typer.main.get_command(app).commands:
        shown = CliRunner().invoke(app, [name, "--help"]).output
        assert "--help" in shown and not re.search(r"<(int|float|str|path|text)\b", shown, re.IGNORECASE), shown


@pytest.mark.parametrize(
    ("line", "error"),
    [
        ("run", "Falta el argumento"),
        ("run 2020-02 --jobs 0", "El valor de '--jobs' no es válido: Debe ser 1 como mínimo."),
        ("run 2020-02 --jobs x", "Debe ser un número entero."),
        ("demo --scale 50", "Debe ser 20 como máximo."),
        ("demo --scale 0,5", "Debe ser un número, escrito con punto decimal."),
        ("run 2020-02 --jobs", "La opción '--jobs' necesita un valor."),
        ("run 2020-02 --chain=1", "La opción '--chain' no lleva valor."),
        ("run 2020-02 otro", "Sobran argumentos: otro"),
        ("run 2020-13", "'2020-13' no es un mes."),
        ("run --chai", "No existe la opción --chai. ¿Quiso decir --chain?"),
        ("-x", "No existe la opción -x."),
        ("ru", "No existe el comando 'ru'. ¿Quiso decir 'run'?"),
        ("xyz", "No existe el comando 'xyz'."),
        ("import cammesa a", "Falta la opción '--month'."),
        ("import", "Elija entre: cammesa, dispa-set"),
        ("report 2020-02 --language fr", "'fr' no es ninguno de estos: 'es', 'en'."),
        ("explain 2020-02 a b --hour 3", "'3' no es una fecha con hora."),
        ("week 2020-02-04", "El 2020-02-04 es martes."),
    ],
)
def test_errors_of_usage(line, error):
    with using_language("es"):
        done = CliRunner().invoke(app, line.split(), prog_name="despacho")
    shown = " ".join(done.output.replace("│", " ").split())
    assert done.exit_code == 2
    assert error in shown


@pytest.mark.slow
def test_a_month_is_run_issued_and_followed_in_spanish(market):
    root = market.write().root
    month = str(market.month)
    done = despacho("run", month, workspace=root, env=SPANISH)
    assert not english_words(done.stdout + done.stderr, ignoring=[root])
    assert re.search(r"Importes +[\d.]+,\d\d ARS cobrados", done.stdout)
    (off,) = re.findall(r"Sin usar +faltan (\d+) tablas opcionales; .* las enumera\n  Borrador", done.stdout)

    listed = despacho("status", "--off", month, workspace=root, env=SPANISH).stdout.splitlines()
    assert len(listed) == 1 + int(off)
    assert not english_words("\n".join(line.split(maxsplit=1)[1] for line in listed))

    assert "Se emitió" in despacho("issue", month, workspace=root, env=SPANISH).stdout
    (root / "inputs" / "nodes.csv").write_text("sin,columnas\n1,2\n")
    despacho("run", month, workspace=root, status=1)  # in English
    status = despacho("status", workspace=root, env=SPANISH).stdout
    assert f"Falló la última ejecución de {month}" in status
    assert "cambió inputs/nodes.csv" in status
    assert not english_words(status)
    (period,) = json.loads(despacho("status", "--json", workspace=root, env=SPANISH).stdout)["periods"]
    assert (period["draft"], period["last_run"]["state"]) == ("out of date", "failed")
