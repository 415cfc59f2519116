{{ config(severity='warn', meta={'table': 'compliance'}) }}
{% set requirements = [
    '$$cover$$', '$$contracted_energy$$', '$$contracted_peak$$', '$$contracted_shares$$', '$$remainder_contracts$$',
    '$$reserve_bought$$', '$$contract_length$$', '$$working_day_curve$$', '$$power_sold$$', '$$energy_sold$$',
    '$$reserve_sold$$', '$$reserve_contracts$$', '$$monthly_energy$$', '$$nominated_power$$', '$$backed_import$$',
    '$$weekly_deviation$$', '$$border_deviation$$', '$$spare_firm_transport$$', '$$exportable_surplus$$',
    '$$import_with_spill$$', '$$deposit_to_add$$', '$$interruptible_power$$', '$$uninterruptible_contracts$$',
    '$$operator_budget$$', '$$resold_peak$$', '$$committee_budget$$',
] %}

select
    format(
        if(
            must_be = 'at most',
            $${}: {} is {} {}, and must be at most {} ({}).$$,
            $${}: {} is {} {}, and must be at least {} ({}).$$
        ),
        concat_ws(' ', {{ in_words('party', ['$$OPERATOR_ACCOUNT$$', '$$COMMITTEE$$']) }}, subject),
        {{ in_words('requirement', requirements) }}, {{ figure('value') }},
        {{ in_words('measure', ['$$count$$', '$$share$$', '$$months$$', '$$currency$$']) }},
        {{ figure('bound') }}, article
    ) as message
from {{ ref('compliance') }}
where not is_met
