"""Reads the tables of agents' statements.

Most tables are read once and then split by agent, because a query for each agent would take longer than writing the
statement. Only the terms, which are too many to hold as Python objects, are fetched for one agent at a time.
"""

from decimal import Decimal
from itertools import groupby

from assets.language import in_language
from assets.reports.documents import common_sheets, corrections, own_rules
from assets.reports.documents.argentina import power, term_market
from assets.reports.documents.bolivia import capacity
from assets.reports.documents.causes import Causes
from assets.reports.documents.details import Details
from assets.reports.documents.edition import Edition
from assets.reports.documents.explanations import Explanations
from assets.reports.documents.sheet import Sheet, with_rows
from assets.reports.explain.stored import Stored
from assets.reports.lines import Line, statement_lines
from assets.workspace.database import literal


class StatementSheets:
    def __init__(self, edition: Edition, agents: list[str], dollar: Decimal | None = None) -> None:
        """`agents` are the codes of the agents whose tables will be asked for. `dollar` is the price of one US$."""
        self._edition, self._dollar = edition, dollar
        self.own_rules = own_rules.rule_sheets(edition)
        stored = Stored(edition.snapshot)
        by_party = groupby(statement_lines(stored, agents), lambda line: line.party)
        self._lines = {party: list(lines) for party, lines in by_party}
        self._availability = power.availability(edition)
        self._power_demand, self._power_prices = power.demand(edition), power.prices(edition)
        self._other_sections = [
            power.offences(edition),
            *capacity.party_sheets(edition),
            *term_market.all_sheets(edition),
        ]
        self._filled_gaps = common_sheets.filled_gaps(edition)
        self._adjustments, self._carried = corrections.adjustments(edition), corrections.carried(edition)
        self._bills = corrections.bills(edition)
        self._causes = Causes(edition, edition.preceding) if edition.preceding else None
        _collect_terms(edition, agents)
        _word_details(edition)
        self.explanations = Explanations(edition, stored)
        self._daily_totals = _daily_totals(edition)
        self._concepts_used = set(edition.query("select distinct party, concept from statement_terms"))

    def lines(self, agent: str) -> list[Line]:
        return self._lines.get(agent, [])

    def lines_in_dollars(self, agent: str) -> list[Sheet]:
        """One sheet if the dollar has a price, and otherwise none."""
        if not self._dollar:
            return []
        language = self._edition.say.code
        lines = [
            (" · ".join(filter(None, (line.unit, in_language(line.title, language)))), line.amount)
            for line in self.lines(agent)
        ]
        return [own_rules.lines_in_dollars(self._edition, lines, self._dollar)]

    def adjustments(self, agent: str) -> Sheet:
        return self._adjustments.for_party(agent)

    def causes(self, agent: str) -> list[str]:
        """Why this result differs from the revision before. The list is empty only in a month's first settlement."""
        return self._causes.of_agent(agent) if self._causes else []

    def carried(self, agent: str) -> Sheet:
        return self._carried.for_party(agent)

    def bill(self, agent: str) -> Sheet:
        return self._bills.for_party(agent)

    def sections(self, agent: str) -> list[Sheet]:
        """The tables that follow the lines. The filled gaps are shown even if there are none."""
        power_demand = self._power_demand.for_party(agent)
        optional = with_rows(
            self._availability.for_party(agent).without_first_column(),
            power_demand,
            *([self._power_prices] if power_demand.rows else []),  # only an agent that pays them needs the prices
            *(sheet.for_party(agent) for sheet in self._other_sections),
        )
        gaps = self._filled_gaps.for_party(agent).without_first_column()
        return [*optional, gaps]

    def terms(self, agent: str) -> Sheet:
        """Every term of the agent's lines: quantity × price × factor, usually for one interval."""
        return self._edition.sheet(
            "detail",
            {
                "concept": "concept",
                "unit": "text",
                "start": "time",
                "part": "text",
                **dict.fromkeys(("quantity", "price", "factor"), "exact"),
                "unrounded": "exact+",
                "quality": "value",
            },
            # A workbook stores doubles, and Python fetches them much faster than decimals. The cast goes through text
            # because that always gives the nearest double. The amount stays a decimal, so that its total is exact.
            """
            select
                concept, unit, start, wording,
                quantity::varchar::double, price::varchar::double, factor::varchar::double, amount, quality
            from statement_terms left join detail_wordings using (concept, detail)
            where party = ? order by concept, unit, start, detail, quantity, price, factor, amount, quality
            """,
            agent,
        )

    def daily_totals(self, agent: str) -> Sheet:
        return self._daily_totals.for_party(agent).without_first_column()

    def formulas(self, agent: str) -> dict[str, str]:
        """The title and formula of each concept in which the agent has a term."""
        edition = self._edition
        return {
            edition.concept_title(concept): about["formula"][edition.say.code]
            for concept, about in edition.concepts.items()
            if (agent, concept) in self._concepts_used
        }


def _collect_terms(edition: Edition, agents: list[str]) -> None:
    """Creates `statement_terms` from every concept. It is sorted by party, so that one agent's rows are found fast."""
    edition.attach(*edition.concepts)
    columns = "party, unit, start, detail, quantity, price, factor, amount, quality, rule"
    union = " union all ".join(f"select {literal(name)} as concept, {columns} from {name}" for name in edition.concepts)
    edition.database.execute(
        f"create table statement_terms as from ({union}) where party in (select unnest(?)) order by party", [agents]
    )


def _word_details(edition: Edition) -> None:
    """Creates `detail_wordings`, which has the words for each concept's details."""
    details = Details(edition)
    pairs = edition.query("select distinct concept, detail from statement_terms where detail is not null")
    wordings = [details.in_words(detail, bool(edition.concepts[concept].get("own_rule"))) for concept, detail in pairs]
    edition.database.execute(
        "create table detail_wordings as "
        "select unnest(?::varchar[]) as concept, unnest(?::varchar[]) as detail, unnest(?::varchar[]) as wording",
        [
            [concept for concept, _ in pairs],
            [detail for _, detail in pairs],
            wordings,
        ],
    )


def _daily_totals(edition: Edition) -> Sheet:
    return edition.sheet(
        "daily",
        {"party": "party", "concept": "concept", "date": "date"}
        | {"quantity": "quantity", "mean_price": "price", "amount": "money"},
        """
        select party, concept, start::date, sum(quantity), sum(amount) / nullif(sum(quantity), 0), sum(amount)
        from statement_terms where start is not null group by all having bool_or(amount <> 0) order by all
        """,
    )
