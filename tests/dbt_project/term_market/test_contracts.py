"""Capítulo 4, in both texts. The figures are model-labelled."""

from tests.support.sketch import Sketch
from tests.support.trading import AT_THE_HOUR, HOUR, JULY, bill, contract, delivered, market_at, once, requirements


def test_cold_reserve_that_is_called_serves_its_buyer(tmp_path):
    sketch = market_at(tmp_path, 30, SUR=("0.96", 1), NORTE=("1.05", 1))
    sketch.unit("U", once(70, 70), node="SUR").consumer("MILL", once(55), node="NORTE")
    terms = {"energy_price": 25, "power_price": 2, "penalty_price": 9}
    span = HOUR | {"until": "2001-07-02 13:00"}
    contract(sketch, "R", "GEN", "MILL", 40, "reserve", span, terms, is_called=True, unit="U")
    sketch.add("availability", unit="U", available_mw=30, cause="forced", since="2001-07-02 12:00")
    settled = sketch.settle()
    assert bill(settled, "GEN") == {"spot_energy_sale": 864 + 70 * 28.8, "contract_transport": -48}
    assert bill(settled, "MILL") == {"spot_energy_purchase": -472.5, "contract_transport": -60}
    assert settled.distinct("item, quantity, amount", "contract_bills") == {
        ("energy", 40, 1000),
        ("power", 110, 220),
        ("unsupplied", 10, -90),
    }


def test_reserve_that_a_generator_buys_counts_first_and_pays_no_second_leg(tmp_path):
    sketch = market_at(tmp_path, 30, SUR=("0.9", 1)).unit("SPARE", once(50), agent="OTHER").consumer("MILL", once(40))
    sketch.unit("U", once(25), node="SUR").unit("IDLE", agent="THIRD", node="SUR")
    contract(sketch, "K", "GEN", "MILL", 40)
    contract(sketch, "R1", "OTHER", "GEN", 30, "reserve", is_called=True, unit="SPARE")
    contract(sketch, "R2", "OTHER", "THIRD", 20, "reserve", is_called=True, unit="SPARE")
    settled = sketch.add("availability", unit="SPARE", available_mw=40, cause="forced").settle()
    assert settled.distinct("contract, quantity", "contract_bills", "item = 'power'") == {("R1", 24), ("R2", 16)}
    assert bill(settled, "GEN") == {"spot_energy_sale": 15 * 27, "contract_transport": -10 * 3}
    assert bill(settled, "THIRD") == {"spot_energy_sale": 20 * 27}
    assert requirements(settled, "GEN")["reserve_bought"] == (30, 40, True)
    assert requirements(settled, "OTHER")["reserve_contracts"] == (2, 1, False)


def test_the_later_text_with_priorities_forced_energy_and_transport_of_power(tmp_path):
    sketch = market_at(tmp_path, 40, "ar-2002", SUR=("0.95", "0.98"), NORTE=("1.04", "1.03"))
    sketch.unit("RUNS", once(80), node="SUR").unit("FORCED", once(20), node="SUR").consumer("W", once(52), node="NORTE")
    sketch.consumer("FIRST", once(30)).consumer("SECOND", 0)
    sketch.add("forced_generation", unit="FORCED", mw=20, cause="regulation", cost=38, **HOUR)
    contract(sketch, "P1", "GEN", "FIRST", 30, "reserve", is_called=True, unit="RUNS", priority=1)
    contract(sketch, "P2", "GEN", "SECOND", 25, "reserve", is_called=True, unit="RUNS", priority=2)
    settled = contract(sketch, "E", "GEN", "W", 60, terms={"supply": "energy"}).settle()
    assert delivered(settled) == {"P1": 30, "P2": 0, "E": 60}
    assert bill(settled, "GEN") == {
        "spot_energy_purchase": -400,
        "spot_energy_sale": 760,
        "contract_transport": -160,
        "contract_power_transport": -16,
    }
    assert bill(settled, "W") == {
        "spot_energy_sale": 320,
        "contract_transport": -83.2,
        "contract_power_transport": -15.6,
    }
    assert requirements(settled, "GEN")["power_sold"] == (90, 200, True)


def test_each_kind_of_curve(tmp_path):
    sketch = market_at(tmp_path, 30).unit("U", once(100), capacity=500)
    for user, mw in {"A": 80, "B": 130, "C": 60, "D": 90}.items():
        sketch.consumer(user, once(mw)).add("agent_forecasts", agent=user, mw=100)
    contract(sketch, "FIXED", "GEN", "A", 30)
    contract(sketch, "REST", "GEN", "A", "0.5", "remainder")
    contract(sketch, "SHARE", "GEN", "A", "0.25", "share", band="rest")
    contract(sketch, "HIGH", "GEN", "B", 1, "share", terms={"tolerance": "0.1"})
    contract(sketch, "LOW", "GEN", "C", 1, "remainder", terms={"tolerance": "0.1"})
    contract(sketch, "FORESEEN", "GEN", "D", "0.4", "share", terms={"demand": "forecast"})
    contract(sketch, "LESS_MW", "GEN", "D", "0.5", "share", terms={"interruptible_mw": 15}, is_called=True)
    contract(sketch, "LESS_PART", "GEN", "D", 10, terms={"interruptible_share": "0.3"}, is_called=True)
    contract(sketch, "UNCALLED", "GEN", "D", 10, terms={"interruptible_share": "0.3"})
    contract(sketch, "PEAKS", "GEN", "D", 1, span=JULY, terms={"monthly_fee": 3100}, band="peak")
    contract(sketch, "LATE", "GEN", "D", 1, span={"since": "2001-07-22"}, terms={"monthly_fee": 3100}, band="peak")
    settled = sketch.settle()
    assert settled.distinct("contract, amount", "contract_bills", "item = 'fee'") == {("PEAKS", 3100), ("LATE", 1000)}
    assert delivered(settled) == {
        "FIXED": 30,
        "REST": 25,
        "SHARE": 20,
        "HIGH": 110,
        "LOW": 90,
        "FORESEEN": 40,
        "LESS_MW": 30,
        "LESS_PART": 7,
        "UNCALLED": 10,
    }


def test_units_at_two_nodes_share_the_surplus_and_the_transport_by_generation(tmp_path):
    sketch = market_at(tmp_path, 100, SUR=("0.9", 1)).unit("NEAR", once(20)).unit("FAR", once(60), node="SUR")
    settled = contract(sketch.consumer("MILL", once(40)), "K", "GEN", "MILL", 40).settle()
    assert settled.amounts("spot_energy_sale") == {"NEAR": 1000, "FAR": 2700}
    assert settled.amounts("contract_transport") == {"NEAR": 0, "FAR": -300, "MILL": 0}


def test_a_contract_moves_its_reference_node_and_a_part_of_the_fixed_charges(tmp_path):
    sketch = market_at(tmp_path, 100, NORTE=("1.1", 1)).unit("U", 10).consumer("MILL", 10, node="NORTE")
    terms = {"reference_node": "NORTE", "seller_takes_fixed": "0.25", "buyer_takes_fixed": "0.1", "monthly_fee": 77}
    contract(sketch, "K", "GEN", "MILL", 10, span=JULY, terms=terms)
    for agent, amount in {"GEN": 500, "MILL": 1000}.items():
        sketch.add("given_charges", agent=agent, month="2001-07", charge="connection", amount=amount)
    settled = sketch.settle()
    assert bill(settled, "GEN") == {"contract_transport": -74400, "fixed_transport_charge": -700}
    assert bill(settled, "MILL") == {"fixed_transport_charge": -800}
    assert settled.distinct("item, amount", "contract_bills") == {("energy", None), ("fee", 77)}


def test_a_contract_for_the_peak_alone_passes_its_whole_share_of_the_fixed_charges(tmp_path):
    sketch = market_at(tmp_path, 100).unit("U", 10).consumer("MILL", 10)
    contract(sketch, "K", "GEN", "MILL", 10, span=JULY, band="peak", terms={"seller_takes_fixed": "0.25"})
    sketch.add("given_charges", agent="MILL", month="2001-07", charge="connection", amount=1000)
    assert sketch.settle().amounts("fixed_transport_charge") == {"GEN": -250, "MILL": -750}


def test_a_seller_that_takes_the_surplus_bills_only_what_was_used(tmp_path):
    sketch = market_at(tmp_path, 30, "ar-2002").unit("U", once(60)).consumer("MILL", once(52))
    settled = contract(
        sketch, "K", "GEN", "MILL", 60, terms={"seller_takes_surplus": "yes", "energy_price": 10}
    ).settle()
    assert (bill(settled, "GEN"), bill(settled, "MILL")) == ({"spot_energy_sale": 240}, {})
    assert settled.one("select amount from contract_bills") == 520


def test_a_distributors_curve_leaves_out_its_large_users_and_takes_the_small_as_flat(tmp_path):
    sketch = market_at(tmp_path, 30, "ar-2002").unit("U", 100).consumer("CITY", 100, "distributor")
    sketch.consumer("LARGE", 20).consumer("SMALL", lambda hour: 13 if hour.hour == 10 else 0)
    sketch.tables["agents"][-2] |= {"behind": "CITY"}
    sketch.tables["agents"][-1] |= {"behind": "CITY", "category": "gume"}
    settled = contract(sketch, "K", "GEN", "CITY", 1, "remainder").settle()
    assert settled.one(f"select mwh from energy where party = 'CITY' and {AT_THE_HOUR}") == -67
    assert delivered(settled) == {"K": 79}  # 13 MWh over the band's 13 hours


def test_a_trader_answers_for_what_it_trades(tmp_path):
    sketch = market_at(tmp_path, 10, NORTE=("1.5", 1)).unit("U", once(80)).consumer("MILL", once(20), node="NORTE")
    sketch.agent("TRADER", "trader").consumer("MINE", once(10))
    sketch.add("traded_shares", party="U", trader="TRADER", share="0.25")
    sketch.add("traded_shares", party="MILL", trader="TRADER", share=1)
    settled = contract(sketch, "K", "TRADER", "MINE", 10).settle()
    assert (bill(settled, "GEN"), bill(settled, "MILL")) == ({"spot_energy_sale": 600}, {})
    assert bill(settled, "TRADER") == {"spot_energy_sale": 100, "spot_energy_purchase": -300}
    assert requirements(settled, "TRADER")["power_sold"] == (10, 25, True)


def test_under_resolution_31_only_a_contracted_unit_backs_a_contract(tmp_path):
    sketch = Sketch(tmp_path, "2020-07", "ar-2020").priced(700).add("exchange_rates", rate=70).consumer("MILL", 30)
    sketch.unit("PAID", 50, "EO").unit("OWN", 10, "EO", flags="contracted")
    settled = contract(sketch, "K", "GEN", "MILL", 30, span={}).settle()
    assert bill(settled, "GEN") == {"generated_energy": 744 * 50 * 1680, "spot_energy_purchase": -744 * 20 * 700}


def test_contracts_go_by_the_spot_interval(tmp_path):
    sketch = (
        market_at(tmp_path, 30).parameter("spot_interval_minutes", 15).unit("U", once(40)).consumer("MILL", once(40))
    )
    settled = contract(sketch, "K", "GEN", "MILL", 60, span=HOUR | {"until": "2001-07-02 10:15"}).settle()
    assert bill(settled, "MILL") == {"spot_energy_sale": 5 * 30, "spot_energy_purchase": -30 * 30}


def test_what_a_distributor_expects_to_buy_at_the_seasonal_price(tmp_path):
    sketch = market_at(tmp_path, 30).unit("U", 0).consumer("CITY", 90, "distributor")
    sketch.add("agent_forecasts", agent="CITY", mw=100)
    contract(sketch, "K", "GEN", "CITY", "0.3", "share", JULY)
    settled = contract(sketch, "R", "GEN", "CITY", 80, "reserve", JULY, is_called=True, unit="U").settle()
    assert settled.distinct(f"{AT_THE_HOUR}, mwh", "seasonal_forecast") == {(False, 70), (True, 0)}
