"""A message keeps both languages, and the language comes from DESPACHO_LANGUAGE or the system."""

import json
import pickle
from decimal import Decimal

import pytest

from assets.language import (
    Message,
    catalogues,
    composed,
    current_language,
    in_language,
    joined,
    tr,
    tr_plural,
    using_language,
)
from assets.workspace.problems import Problem, UserError, first_few
from assets.workspace.store_titles import store_title


@pytest.mark.parametrize(
    ("settings", "language"),
    [
        ({"LANG": "es_AR.UTF-8"}, "es"),
        ({"LANG": "es_BO.UTF-8", "DESPACHO_LANGUAGE": "en"}, "en"),
        ({"LANG": "C.UTF-8", "DESPACHO_LANGUAGE": "ES"}, "es"),
        ({"LANG": "es_AR.UTF-8", "LC_ALL": "C"}, "en"),
        ({"LANG": "en_GB.UTF-8", "LANGUAGE": "qu:es:en"}, "es"),
        ({"LANG": "pt_BR.UTF-8", "DESPACHO_LANGUAGE": ""}, "en"),
    ],
)
def test_the_language_is_the_settings_or_else_the_systems(monkeypatch, settings, language):
    for name in ("DESPACHO_LANGUAGE", "LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        monkeypatch.delenv(name, raising=False)
    for name, value in settings.items():
        monkeypatch.setenv(name, value)
    assert current_language() == language


def test_numbers_are_written_as_each_language_does_and_a_users_text_is_left_alone():
    message = composed("{code}: {amount:,.2f} ({share:.1%})", code="G1.5,{x}", amount=Decimal("-1234.5"), share=0.25)
    assert message.texts == {"en": "G1.5,{x}: -1,234.50 (25.0%)", "es": "G1.5,{x}: -1.234,50 (25,0%)"}


def test_adding_joining_nesting_and_pickling_keep_both_languages():
    inner = "a.csv: " + joined(" ", [tr("Memory ran out."), first_few(list("abcd"))])
    message = pickle.loads(pickle.dumps(composed("({inner})", inner=ValueError(inner))))
    assert message == "(a.csv: Memory ran out. a; b; c; and 1 more)"
    assert in_language(message, "es") == "(a.csv: Se agotó la memoria. a; b; c; y 1 más)"


def test_plurals():
    counted = [tr_plural("{count} table", "{count} tables", count).texts["es"] for count in (0, 1, 1_000_000)]
    assert counted == ["0 tablas", "1 tabla", "1000000 tablas"]


def test_a_problem_is_stored_the_same_in_any_language_and_read_in_the_readers():
    def stored():
        return json.dumps(Problem("a.csv", 1234, tr("Memory ran out."), "{as typed}", is_notice=True).as_record())

    with using_language("es"):
        in_spanish = stored()
    assert in_spanish == stored()
    assert json.loads(in_spanish)["cause"] == "Memory ran out."
    error = UserError(Problem.from_record(json.loads(in_spanish)))
    assert str(error) == "Note: a.csv, line 1234: Memory ran out.\n{as typed}"
    with using_language("es"):
        assert str(error) == "Nota: a.csv, línea 1234: Se agotó la memoria.\n{as typed}"


def test_a_note_that_an_early_version_stored_stays_in_english():
    early = {"file": None, "line": None, "cause": "It is odd.", "remedy": "", "is_notice": True}
    with using_language("es"):
        assert str(Problem.from_record(early)) == "Nota: It is odd."


def test_english_stands_in_for_a_missing_language():
    assert in_language(Message({"en": "Fee"}), "es") == "Fee"


def test_a_damaged_or_unwritable_cache_of_the_catalogues_does_no_harm(monkeypatch, tmp_path):
    load = catalogues.translations.__wrapped__
    monkeypatch.setattr(catalogues, "user_cache_path", lambda name: tmp_path)
    load("es")
    (compiled,) = tmp_path.iterdir()
    compiled.write_bytes(compiled.read_bytes()[:5000])
    assert load("es").gettext("Rename it.") == "Cámbiele el nombre."
    monkeypatch.setattr(catalogues, "user_cache_path", lambda name: compiled / "not a folder")
    assert load("es").gettext("Rename it.") == "Cámbiele el nombre."


@pytest.mark.parametrize(
    ("name", "spanish"),
    [
        ("reservoir LAGO", "el embalse LAGO"),
        ("energy limit of HI01", "el límite de energía de HI01"),
        ("gas quota of NORTE", "la cuota de gas de NORTE"),
        ("gas stock of NORTE", "la existencia de gas de NORTE"),
        ("band 2 of HI01", "el escalón 2 de HI01"),
    ],
)
def test_a_store_has_a_spanish_name_and_keeps_its_english_one(name, spanish):
    assert store_title(name).texts == {"en": name, "es": spanish}
