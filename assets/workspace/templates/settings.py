"""The text of a new `market.toml`, with its comments in the current language."""

from textwrap import fill

from assets.language import tr
from assets.workspace.month import Month
from assets.workspace.rule_sets import RuleSet


def market_toml(name: str, first_month: Month, rules: RuleSet, heading: str = "") -> str:
    lines = [
        *([_comment(heading), ""] if heading else []),
        _comment(tr("The market's name, as statements and reports show it.")),
        f'name = "{name}"',
        f'currency = "{rules.country.currency}"',
        _comment(tr("The node whose price is the Market's. It must be in the table nodes.")),
        f'market_node = "{rules.country.usual_market_node}"',
        _comment(tr('The language of statements and reports: "es" or "en".')),
        'language = "es"',
        "",
        automation_section(),
        _comment(tr("Each rule set's first month.")),
        "[rules]",
        f'"{first_month}" = "{rules.name}"',
    ]
    return "\n".join(lines) + "\n"


def automation_section() -> str:
    settings = {
        'corrections = "keep_prices"': tr('settle a correction at the issued prices; "reprice" works them out again'),
        "catch_up = true": tr("settle every past month that has complete inputs and no result"),
        "programmes = false": tr(
            "make the drafts of each week, each day and each day's results before their deadlines"
        ),
    }
    lines = [f"{setting:28} # {comment}" for setting, comment in settings.items()]
    return "\n".join([_comment(tr("What `despacho ui` does unattended.")), "[automation]", *lines, ""])


def _comment(text: str) -> str:
    return fill(text, 110, initial_indent="# ", subsequent_indent="# ", break_on_hyphens=False)
