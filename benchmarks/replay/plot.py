"""Draws each even month's hourly marginal cost. Needs Chromium on the PATH."""

import shutil
from collections.abc import Mapping
from pathlib import Path

from playwright.sync_api import sync_playwright
from plotly.subplots import make_subplots

from assets.workspace.month import Month
from benchmarks.replay import TEST_MONTHS
from benchmarks.replay.errors import Pair

_WIDTH, _HEIGHT = 1200, 820


def draw(pairs: Mapping[Month, Pair], path: Path) -> None:
    titles = [f"{month.start:%B %Y}" for month in TEST_MONTHS]
    figure = make_subplots(3, 2, subplot_titles=titles, vertical_spacing=0.1, horizontal_spacing=0.07)
    for place, month in enumerate(TEST_MONTHS):
        lines = (("CAMMESA", pairs[month].theirs.cost, "#8c939d"), ("despacho", pairs[month].ours.cost, "#c8501e"))
        for name, cost, colour in lines:
            style = {"name": name, "line": {"color": colour, "width": 1.2}, "showlegend": not place}
            figure.add_scatter(x=cost.index, y=cost, row=place // 2 + 1, col=place % 2 + 1, **style)
    figure.update_xaxes(tickformat="%-d %b")
    figure.update_yaxes(rangemode="tozero", tickformat=",")
    figure.update_yaxes(title="pesos/MWh", col=1)
    figure.update_layout(
        title="Hourly marginal cost in the months that were not fitted",
        template="plotly_white",
        legend={"orientation": "h", "x": 1, "xanchor": "right", "y": 1.1},
        margin={"l": 80, "r": 20, "t": 90, "b": 40},
        width=_WIDTH,
        height=_HEIGHT,
    )
    with sync_playwright() as playwright:
        offline = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
        page = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=offline).new_page()
        page.set_content(figure.to_html(config={"staticPlot": True}))
        page.locator(".plotly-graph-div").screenshot(path=path)
