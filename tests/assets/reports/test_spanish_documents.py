"""Spanish documents hold none of despacho's codes and no English.

The tests that settle a season, a week, a day or a Bolivian month scan those documents with the same `foreign_words`.
"""

from assets.language import in_language
from assets.reports.check_names import check_names
from assets.reports.documents.details import Details
from assets.reports.documents.edition import Edition
from assets.reports.documents.language import Language
from assets.reports.documents.messages import message_text
from assets.reports.documents.monthly import write_monthly
from tests.support.sketch import Sketch
from tests.support.spanish import foreign_words, spanish_documents


def test_the_documents_of_the_demo_are_in_spanish(demo):
    assert foreign_words(spanish_documents(*demo), demo[1]) == {}


def test_the_documents_of_the_earlier_demos_are_in_spanish(earlier_demos):
    for workspace, draft in earlier_demos.values():
        assert foreign_words(spanish_documents(workspace, draft), draft) == {}


def test_a_period_is_named_in_words_but_a_path_is_left_alone():
    text = message_text(Language("es"), "Rige day-2001-07-02, según season-2001-05. Vea drafts/day-2001-07-02/x.csv")
    assert text == (
        "Rige el despacho del 02/07/2001, según la programación estacional de mayo de 2001. "
        "Vea drafts/day-2001-07-02/x.csv"
    )
    assert message_text(Language("es"), "day-2001-13-45 season-2001-13") == "day-2001-13-45 season-2001-13"


def test_a_users_code_stays_as_it_is_even_if_it_is_one_of_our_words(tmp_path):
    sketch = Sketch(tmp_path).priced().unit("CC", 9, "EO", agent="cold").consumer("power at peak", 9)
    draft = sketch.draft()
    with Edition(sketch.workspace, draft, "es") as edition:
        detail = Details(edition).in_words("spinning CC power at peak 2001-07-09 peak 12.5")
        parties = edition.sheet("party", {"party": "party"}, "select unnest(['cold', 'POWER_FUND'])").rows
    assert detail == "Rotante CC power at peak 09/07/2001 pico 12,5"
    assert parties == [("cold",), ("Fondo de Apartamiento de la Potencia",)]
    # The scan can fail: it finds the English of the English documents, and lets the user's codes pass.
    found = foreign_words(write_monthly(sketch.workspace, draft, "en"), draft)
    assert {"Amount", "Checks"} <= set(found) and "cold" not in found


def test_a_spanish_message_gives_a_checks_title_before_its_name():
    names = check_names(["energy_balance_is_plausible", "my_check"])
    assert in_language(names, "es") == "«Pérdidas dentro de lo esperable» (energy_balance_is_plausible), my_check"
    assert in_language(names, "en") == "energy_balance_is_plausible, my_check"
