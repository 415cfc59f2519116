"""Corrections to the small market, whose effect on each agent can be worked out in one line."""

from tests.support.sketch import small_market

PRICE = 10


def priced_market(root, months):
    """The small market from July 2001, at a given price. MILL buys 30 MW, which is 223,200.00 in July or August."""
    return small_market(root, months=months).priced(PRICE)


def add_energy(market, month, mwh, buyer="MILL", seller="CHEAP"):
    """Writes a correction: in one hour, the buyer took that much more than it first did, and the unit made it."""
    hour = month.hours[4 * 24 + 3]
    taken, made = mwh - market.power[buyer](hour), mwh + market.power[seller](hour)
    rows = f"M-{buyer},2,{month}-05 04:00,{taken * 1000}\nM-{seller},1,{month}-05 04:00,{made * 1000}\n"
    return market.put(f"inputs/{month}/smec/corrections/more.csv", f"meter,channel,end,kwh\n{rows}")
