"""A statement's PDF, read back with pypdf. The figures are model-labelled."""

import pytest
from pypdf import PdfReader

from assets.reports.documents.language import Language
from assets.reports.documents.pdf.tables import table
from assets.reports.documents.pdf.text import REGULAR, width_of
from assets.reports.documents.sheet import Column, Sheet
from assets.reports.documents.statement import write_statements
from assets.workspace.progress import quiet
from tests.support.commands import despacho
from tests.support.pages import pdf_pages, pdf_words
from tests.support.sketch import Sketch

MARKUP = '<b>A & B</b> <img src="market.toml"/> &amp; {0}'
LONG_NAME = "Cooperativa de Provisión de Servicios Eléctricos, Públicos y Sociales " * 3 + "X" * 90
UNITS = 70


@pytest.fixture(scope="module")
def billed(tmp_path_factory):
    """July has 744 hours, at 12.50. MILL takes 30 MW, and each of GEN's units gives 1 MW."""
    sketch = Sketch(tmp_path_factory.mktemp("billed")).priced(12.5).consumer("MILL", 30, name="Molino Ñandú")
    sketch.consumer("TAGS", 20, name=MARKUP).consumer("LONG", 10, name=LONG_NAME).consumer("FAR", 10, name="Itaĩ 電力")
    for number in range(UNITS):
        sketch.unit(f"<i>U{number:02}", 1, "EO")
    return sketch, sketch.draft()


def pdf(billed, agent, language="es"):
    sketch, draft = billed
    return write_statements(sketch.workspace, draft, language, [agent], quiet)[1]


def test_a_bill_has_its_heading_lines_total_and_formulas_on_a4(billed):
    path = pdf(billed, "MILL")
    (page,) = pdf_pages(path)
    for expected in (
        "Liquidación mensual BORRADOR, no emitido Test · Julio de 2001 · Reglas ar-1999",
        "Gran usuario Molino Ñandú Código del agente: MILL",
        "Saldo a pagar por el agente 279.000,00 ARS",
        "-22.320 MWh 12,50 ARS/MWh -279.000,00",
        "Energía medida -22.320 MWh",
        "Total -279.000,00",
        "Cómo se calcula Compra de energía spot Suma",
        "Página 1 de 1",
    ):
        assert expected in page
    assert [round(side) for side in PdfReader(path).pages[0].mediabox[2:]] == [595, 842]
    assert "Owed by the agent 279,000.00 ARS" in pdf_words(pdf(billed, "MILL", "en"))


def test_a_long_bill_repeats_its_header_numbers_its_pages_and_loses_no_line(billed):
    pages = pdf_pages(pdf(billed, "GEN"))
    with_lines = [page for page in pages if "<i>U" in page]
    assert len(with_lines) > 1 and all("Máquina Concepto" in page for page in with_lines)
    assert all(
        f"Página {number} de {len(pages)}" in page and "BORRADOR" in page for number, page in enumerate(pages, 1)
    )
    assert " ".join(pages).count("744 MWh 12,50 ARS/MWh 9.300,00") == UNITS
    assert "Total 651.000,00" in with_lines[-1]


def test_a_name_stays_text_and_a_long_one_wraps_within_the_page(billed):
    assert MARKUP in pdf_words(pdf(billed, "TAGS"))
    path = pdf(billed, "LONG")
    assert LONG_NAME.replace(" ", "") in pdf_words(path).replace(" ", "")
    assert "X" * 40 not in pdf_words(path)  # about 34 fit on a line


def test_a_character_that_the_font_lacks_is_spelt_out_and_explained(billed):
    text = pdf_words(pdf(billed, "FAR"))
    assert "Ita[U+0129] [U+96FB][U+529B]" in text and "número de Unicode" in text
    assert "Unicode" not in pdf_words(pdf(billed, "MILL"))


def test_a_table_fits_its_width_and_breaks_text_but_never_a_number():
    columns = [Column("Name", "text"), *(Column("Amount", "money") for _ in range(7))]
    made = table(Language("en"), Sheet("Wide", columns, [["W" * 200, *[10**12] * 7]]), 500)
    name, *amounts = made._cellvalues[1]
    assert sum(made._colWidths) == pytest.approx(500)
    assert name.replace("\n", "") == "W" * 200 and amounts == ["1,000,000,000,000.00"] * 7
    size = made._cellStyles[1][0].fontsize
    assert max(width_of(line, REGULAR, size) for line in name.split("\n")) < made._colWidths[0]


def test_the_command_prints_the_pdf_between_the_other_two_and_writes_the_same_bytes(billed, monkeypatch):
    path = pdf(billed, "MILL")
    first = path.read_bytes()
    path.unlink()
    monkeypatch.setenv("DESPACHO_LANGUAGE", "es")
    printed = despacho("statement", "2001-07", "MILL", workspace=billed[0].root).stdout.splitlines()
    assert printed == [str(path.with_suffix(suffix)) for suffix in (".xlsx", ".pdf", ".html")]
    assert path.read_bytes() == first
