"""The derivations of Bolivia's concepts."""

from assets.reports.explain.derivations.bolivia import capacity, energy, transmission
from assets.reports.explain.tracer import Derivation

DERIVATIONS: dict[str, Derivation] = {
    "spot_energy_sale": energy.injection,
    "forced_energy_sale": energy.forced_sale,
    "spot_energy_purchase": energy.withdrawal,
    "contract_energy_purchase": energy.for_contracts,
    "forced_overcost": energy.forced_overcost,
    "firm_capacity_pay": capacity.firm_capacity,
    "cold_reserve_pay": capacity.cold_reserve,
    "generated_peak_pay": capacity.generated_peak,
    "peak_purchase": capacity.peak_purchase,
    "contract_peak_purchase": capacity.peak_for_contracts,
    "cold_reserve_charge": capacity.cold_reserve_charge,
    "capacity_credit": capacity.credit,
    "capacity_resettlement": capacity.resettlement,
    "committee_fee": capacity.committee_fee,
    "energy_tariff_income": transmission.energy_income,
    "peak_tariff_income": transmission.peak_income,
    "generator_toll": transmission.generator_toll,
    "energy_toll_income": transmission.energy_toll_income,
    "consumer_toll": transmission.consumer_toll,
    "peak_toll_income": transmission.peak_toll_income,
}
