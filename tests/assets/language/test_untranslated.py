"""No sentence for the user is outside `tr`, where the catalogues' tests could not see it."""

import ast
import re

from assets.language.extraction import ROOT

# The functions and keywords whose text goes to the user.
SPEAKERS = {
    "Problem",
    "refusal",
    "BadParameter",
    "SkipReason",
    "NoSolutionError",
    "Branch",
    "Count",
    "show",
    "warn",
    "say",
}
KEYWORDS = {"help", "cause", "remedy"}
PHRASE = re.compile(r"[A-Za-z']{2,}[,:]? [a-z]{2,}")
SENTENCE = re.compile(r"(^|\. )([A-Z][a-z']*|\{\}) (\S+ )*[a-z]{2,} \S+[.?]\s*$")
# The errors of programming, which are for whoever reads the code.
BUGS = {"AssertionError", "LookupError", "RuntimeError", "TypeError", "ValueError"}
# The descriptions of tables and steps go to Dagster's pages, to dbt and to the manual, which are all in English.
DESCRIPTION = re.compile(r"(One|Each|Its one) row\b")
ENGLISH_ON_PURPOSE = (
    *("orchestration/assets.py", "orchestration/pages.py", "orchestration/run_metadata.py"),
    *("assets/engine/own_rules/joining.py", "assets/engine/own_rules/queries.py", "assets/ingestion/carried/"),
    *("assets/reports/month_export.py", "assets/reports/season_export.py"),
    *("assets/workspace/schemas/derived.py", "assets/workspace/schemas/recorded.py"),
    *("assets/engine/input_sources.py", "assets/engine/precompile.py", "assets/engine/dbt/remote.py"),  # for developers
    # What goes into a workspace's inputs is the same in every language.
    *("assets/extracts/given_terms.py", "assets/extracts/operator_figures.py"),
    *("assets/importers/dispa_set.py", "assets/importers/cammesa/workspace.py"),
    "orchestration/cli/typer_words.py",  # the patterns of Typer's own errors
)


def text_of(node):
    if isinstance(node, ast.JoinedStr):
        return "".join(part.value if isinstance(part, ast.Constant) else "{}" for part in node.values)
    return node.value if isinstance(node, ast.Constant) and isinstance(node.value, str) else None


def untranslated(node, is_spoken=False):
    """The sentences under a node, and any phrase that is given straight to a speaker."""
    if (text := text_of(node)) is not None:
        if DESCRIPTION.match(text):
            return
        if SENTENCE.search(text) or (is_spoken and PHRASE.search(text) and not re.search(r"^\W*despacho ", text)):
            yield node.lineno, text
    elif isinstance(node, ast.Call):
        name = getattr(node.func, "id", None) or getattr(node.func, "attr", None)
        texts = {"tr": 1, "tr_plural": 2}.get(name, len(node.args) if name in BUGS else 0)
        for argument in [node.func, *node.args[texts:]]:
            yield from untranslated(argument, name in SPEAKERS)
        for keyword in node.keywords:
            yield from untranslated(keyword.value, keyword.arg in KEYWORDS)
    elif not (isinstance(node, ast.Assert) or (isinstance(node, ast.Expr) and text_of(node.value))):
        for child in ast.iter_child_nodes(node):
            yield from untranslated(child, is_spoken and isinstance(node, ast.BinOp | ast.IfExp))


def test_the_search_finds_a_sentence_and_a_phrase_and_passes_a_translated_one():
    source = """
cause = f"{unit} has no fuel."
say("reading the inputs" if a else tr("reading the meters"))
raise refusal(tr("It has no rows."), "Add some")
database.execute("select unit from units where mw > 0")
"""
    assert [line for line, _ in untranslated(ast.parse(source))] == [2, 3, 4]


def test_every_sentence_for_the_user_is_translated():
    files = (path for top in ("assets", "despacho", "orchestration", "solvers") for path in (ROOT / top).rglob("*.py"))
    found = [
        f"{name}:{line}: {text}"
        for path in files
        if not (name := path.relative_to(ROOT).as_posix()).startswith(ENGLISH_ON_PURPOSE)
        for line, text in untranslated(ast.parse(path.read_text(encoding="utf-8")))
    ]
    assert not found, "\n".join(found)
