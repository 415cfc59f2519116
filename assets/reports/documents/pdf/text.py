"""Text in a PDF: its fonts and colours, the characters that the fonts have, and the breaking of lines.

The fonts are those that every PDF reader has, so none is embedded. They cover the languages of Western Europe, and
ReportLab takes Greek letters and mathematical signs from the Symbol font.
"""

import unicodedata
from functools import cache, lru_cache
from xml.sax.saxutils import escape

from reportlab.lib.colors import HexColor
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfbase.pdfmetrics import getFont, stringWidth
from reportlab.platypus import Paragraph

REGULAR, BOLD, SERIF = "Helvetica", "Helvetica-Bold", "Times-Bold"
INK, TEXT, SOFT, RULE, TINT, WARNING = map(HexColor, ("#12355B", "#20262E", "#5B6573", "#D9DEE5", "#F2F6FA", "#B3261E"))


def style(size: float, font: str = REGULAR, colour: object = TEXT, **more: object) -> ParagraphStyle:
    return ParagraphStyle("", fontName=font, fontSize=size, leading=1.3 * size, textColor=colour, **more)


def paragraph(text: str, look: ParagraphStyle) -> Paragraph:
    """A paragraph that shows its text as it is. ReportLab would otherwise read tags in it, and open files."""
    return Paragraph(escape(printable(text)), look)


@lru_cache(maxsize=8192)
def printable(text: str) -> str:
    """The text on one line. A character that the fonts lack is written as its code point, such as `[U+0129]`.

    A minus sign becomes a hyphen, so that a spreadsheet takes a copied amount for a number.
    """
    return "".join(each if _is_in_the_fonts(each) else f"[U+{ord(each):04X}]" for each in _plain(text))


def lacks_characters(text: str) -> bool:
    """Whether `printable` writes some character of the text as its code point."""
    return not all(map(_is_in_the_fonts, set(_plain(text))))


def _plain(text: str) -> str:
    return " ".join(unicodedata.normalize("NFC", text).replace("−", "-").split())


@cache
def _is_in_the_fonts(character: str) -> bool:
    regular = getFont(REGULAR)
    fonts = (regular, *regular.substitutionFonts)
    return character.isprintable() and any(_can_encode(character, font.encName) for font in fonts)


def _can_encode(character: str, encoding: str) -> bool:
    try:
        character.encode(encoding)
    except UnicodeEncodeError:
        return False
    return True


@lru_cache(maxsize=8192)
def width_of(text: str, font: str, size: float) -> float:
    return stringWidth(text, font, size)


def wrapped(text: str, font: str, size: float, width: float) -> str:
    """The text with line breaks, so that no line is wider than `width`. A word that is too wide is broken too."""
    if width_of(text, font, size) <= width:
        return text
    lines = [""]
    for word in text.split(" "):
        if width_of(longer := f"{lines[-1]} {word}".lstrip(), font, size) <= width:
            lines[-1] = longer
            continue
        if lines[-1]:
            lines.append("")
        for character in word:
            if lines[-1] and width_of(lines[-1] + character, font, size) > width:
                lines.append("")
            lines[-1] += character
    return "\n".join(lines)
