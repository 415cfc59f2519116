"""Finds despacho's codes, and English words, in documents that should be in Spanish."""

import json
import re
from functools import cache
from itertools import chain

from python_calamine import CalamineWorkbook

from assets.language.update import catalogue_files, read_catalogue
from assets.reports.documents.language import WORDS
from assets.reports.documents.monthly import write_monthly
from assets.reports.documents.statement import write_statements
from assets.workspace.progress import quiet
from assets.workspace.schemas import ALL_TABLES
from assets.workspace.schemas.spanish_names import SPANISH_NAMES
from tests.support.pages import pdf_words, words

CODE = re.compile(r"\b[A-Za-z][A-Za-z0-9]*(?:_[A-Za-z0-9]+)+\b")
PATH = re.compile(r"\S*/\S+\.\w{3,7}\b|\S+\.(?:csv|xlsx|toml)\b")
WORD = re.compile(r"\b[^\W\d_]{2,}\b")
PLACEHOLDER = re.compile(r"\{.*?\}")
# These are Spanish too, or are written alike in both languages, though our own Spanish may not use them.
SHARED = {"guma", "gume", "gupa", "anexo", "capítulo", "res", "rome", "art", "arts", "mmbtu", "usd", "ars", "ar", "bo"}
_SHOWN_IN_A_CHART = {"name", "text", "ticktext", "hovertemplate", "x", "y"}


def foreign_words(paths, result):
    """Each code or English word in those documents, with its file and its context. The user's own text is allowed."""
    own, found = _allowed_words(result), {}
    for path in paths:
        text = PATH.sub(" ", document_text(path))
        codes = set(CODE.findall(text)) - own
        english = {word for word in set(WORD.findall(CODE.sub(" ", text))) - own if word.lower() in english_words()}
        for word in codes | english:
            at = re.search(rf"\b{word}\b", text).start()
            found.setdefault(word, f"{path.name}: {text[max(at - 50, 0) : at + 50]}")
    return found


def foreign_words_in_report(workspace, result):
    """Writes a period's report in Spanish, and scans it with the files that are written beside it."""
    paths = write_monthly(workspace, result, "es")
    return foreign_words([*paths, *paths[0].parent.glob("agents/*-es.html")], result)


def spanish_documents(workspace, draft):
    """The month's documents, and the statements of a few agents who between them have every concept."""
    sql = "select party, list(distinct concept) from ledger semi join inputs.agents on party = agent group by all"
    with draft.connect("ledger", "inputs.agents") as database:
        lacking = {party: set(concepts) for party, concepts in database.execute(sql).fetchall()}
    agents = []
    while any(lacking.values()):
        agents.append(max(sorted(lacking), key=lambda party: len(lacking[party])))
        lacking = {party: concepts - lacking[agents[-1]] for party, concepts in lacking.items()}
    return [*write_monthly(workspace, draft, "es"), *write_statements(workspace, draft, "es", agents, quiet)]


def document_text(path):
    """All that a reader can see, with a chart's labels and hover texts."""
    if path.suffix == ".pdf":
        return pdf_words(path)
    if path.suffix == ".xlsx":
        book = CalamineWorkbook.from_path(path)
        rows = (row for name in book.sheet_names for row in book.get_sheet_by_name(name).to_python())
        return " ".join({*book.sheet_names, *(cell for row in rows for cell in row if isinstance(cell, str))})
    figures = re.findall(r"^for .* Object\.entries\((\{.*\})\)\) \{$", path.read_text("utf-8"), re.M)
    labels = " ".join(label for each in figures for label in set(_labels(json.loads(each))))
    return words(path) + " " + re.sub(r"<.*?>|%\{.*?\}", " ", labels)


def _labels(part, is_shown=False):
    if isinstance(part, str) and is_shown:
        yield part
    elif isinstance(part, list):
        for each in part:
            yield from _labels(each, is_shown)
    elif isinstance(part, dict):
        for key, each in part.items():
            yield from _labels(each, key in _SHOWN_IN_A_CHART)
        # Plotly's hover text calls a series that has no name "trace 0".
        if "y" in part and isinstance(part["y"], list) and not {"name", "hovertemplate", "hoverinfo"} & set(part):
            yield "unnamed_trace"


@cache
def english_words():
    """The words of our English texts and of our codes, less those that our Spanish texts use too."""
    pairs = [pair for group in (WORDS, WORDS["values"]) for pair in group.values() if isinstance(pair, list)]
    choices = (choice for table in ALL_TABLES.values() for column in table.columns for choice in column.choices)
    english = _vocabulary([*(english for _, english in pairs), *WORDS["values"], *ALL_TABLES, *choices])
    # A Spanish message may name a column in English, so it vouches only for words that the documents do not use.
    messages = {key[1]: forms for path in catalogue_files("es") for key, forms in read_catalogue(path).items()}
    english |= _vocabulary(chain(*messages)) - _vocabulary(chain(*messages.values()))
    return english - _vocabulary([*(spanish for spanish, _ in pairs), *SPANISH_NAMES.values()]) - SHARED


def _vocabulary(texts):
    return {word.lower() for word in WORD.findall(PLACEHOLDER.sub(" ", " ".join(texts)))}


def _allowed_words(result):
    """The words in the inputs' text columns, in the market's name, and in the Spanish of the concepts."""
    texts = [result.manifest["basis"]["market"]["name"], result.manifest.get("note") or ""]
    texts += [about[key]["es"] for about in result.manifest["concepts"].values() for key in ("title", "formula")]
    with result.connect() as database:
        for name, table in ALL_TABLES.items():
            columns = [each.sql_name for each in table.columns if each.kind == "text" and not each.refers_to]
            if columns and result.manifest["tables"].get(f"inputs.{name}", {}).get("rows"):
                sql = f"select distinct {', '.join(columns)} from {result.scan(f'inputs.{name}')}"
                texts += [cell for row in database.execute(sql).fetchall() for cell in row if cell]
    return {word for text in texts for word in (*CODE.findall(text), *WORD.findall(text))}
