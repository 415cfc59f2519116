"""Flows a document's content onto A4 pages, each with a footer and its number."""

import io
from typing import Any

from reportlab import rl_config
from reportlab.lib.pagesizes import A4
from reportlab.lib.units import mm
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import BaseDocTemplate, Flowable, Frame, PageTemplate

from assets.reports.documents.edition import Edition
from assets.reports.documents.pdf.text import BOLD, REGULAR, RULE, SOFT, WARNING, printable, wrapped

rl_config.useA85 = 0  # pages are stored as binary; encoding them as ASCII is slow, and makes the file larger

_MARGIN, _BOTTOM_MARGIN, _FOOTER_LINE = 16 * mm, 20 * mm, 15 * mm
WIDTH = A4[0] - 2 * _MARGIN  # of the content
_FOOTER_SIZE = 7.5


def render(edition: Edition, title: str, footer: str, content: list[Flowable]) -> bytes:
    """The PDF. It holds no time of writing and nothing random, so the same content gives the same bytes."""
    say = edition.say
    first_line, *more = wrapped(printable(footer), REGULAR, _FOOTER_SIZE, WIDTH / 2).split("\n")

    def draw_footer(canvas: Canvas, _: BaseDocTemplate) -> None:
        canvas.saveState()
        canvas.setStrokeColor(RULE)
        canvas.line(_MARGIN, _FOOTER_LINE, _MARGIN + WIDTH, _FOOTER_LINE)
        _write(canvas, _MARGIN, first_line + ("…" if more else ""))
        colour = SOFT if edition.snapshot.revision else WARNING
        _write(canvas, _MARGIN + WIDTH * 0.54, edition.status, BOLD, colour)
        canvas.doForm(f"number-{canvas.getPageNumber()}")
        canvas.restoreState()

    class NumberingCanvas(Canvas):  # type: ignore[misc]
        def save(self) -> None:
            """Each page refers to a form with its number. The forms are drawn now, when the count is known."""
            count = self.getPageNumber() - 1
            for number in range(1, count + 1):
                self.beginForm(f"number-{number}")
                _write(self, _MARGIN + WIDTH, say("page_of", number=number, count=count), is_right=True)
                self.endForm()
            super().save()

    no_padding = dict.fromkeys(("leftPadding", "rightPadding", "topPadding", "bottomPadding"), 0)
    frame = Frame(_MARGIN, _BOTTOM_MARGIN, WIDTH, A4[1] - _MARGIN - _BOTTOM_MARGIN, **no_padding)
    about = {"title": title, "author": edition.market["name"], "subject": edition.status, "creator": "despacho"}
    file, template = io.BytesIO(), PageTemplate(frames=[frame], onPageEnd=draw_footer)
    document = BaseDocTemplate(file, pagesize=A4, pageTemplates=[template], invariant=True, lang=say.code, **about)
    document.build(content, canvasmaker=NumberingCanvas)
    return file.getvalue()


def _write(
    canvas: Canvas, x: float, text: str, font: str = REGULAR, colour: Any = SOFT, is_right: bool = False
) -> None:
    canvas.setFont(font, _FOOTER_SIZE)
    canvas.setFillColor(colour)
    (canvas.drawRightString if is_right else canvas.drawString)(x, _FOOTER_LINE - 11, text)
