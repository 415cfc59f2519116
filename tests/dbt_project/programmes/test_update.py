"""A season's water values, brought up to date within its quarter (Anexo 22 §3.3). The figures are model-labelled."""

import pytest

from assets.reports.documents.monthly import write_monthly
from assets.results.verify import verify
from tests.support.programmes import rows
from tests.support.seasons import issue_season, lake, outlook
from tests.support.spanish import foreign_words_in_report


def test_months_and_weeks_take_the_water_values_of_the_latest_update(tmp_path):
    sketch = lake(outlook(tmp_path, months=3), "LAKE", (25, 50, 75), capacity=39, opening=0)
    assert foreign_words_in_report(sketch.write().workspace, issue_season(sketch)) == {}
    # The water never stops the dear unit, so it is worth that unit's fuel. From June that costs 60 and not 50.
    sketch.tables["fuel_prices"][1]["price"] = 4 * 60
    sketch.add("reservoir_levels", reservoir="LAKE", month="2001-06", opening_hm3=0)
    sketch.add("reservoir_levels", reservoir="LAKE", month="2001-07", opening_hm3=0)
    update = sketch.add("inflows", reservoir="LAKE", until="2001-08-01", m3_per_s=50).issue("season-2001-06")
    assert not update.has("seasonal_energy_prices")
    assert verify(update, lambda message: None).holds
    assert "Actualización del valor del agua" in write_monthly(sketch.workspace, update)[0].read_text("utf-8")
    assert foreign_words_in_report(sketch.workspace, update) == {}
    values = "select distinct round(value), file from inputs.water_values"
    assert rows(sketch.draft("2001-05"), values) == [(50, "season-2001-05")]
    for period in ("2001-07", "week-2001-06-11"):
        assert rows(later := sketch.draft(period), values) == [(pytest.approx(60), "season-2001-06")]
    assert rows(sketch.draft("2001-07"), "select distinct file from inputs.seasonal_prices") == [("season-2001-05",)]
    assert later.failed_checks == []
