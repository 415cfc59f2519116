select
    {{ term(
        party='units.agent', unit='parts.unit',
        detail="concat_ws(' ', strftime(parts.month, '%Y-%m'), parts.evaluation, parts.part)",
        quantity="if(parts.evaluation = 'quarter', parts.mw, -parts.mw)", price='parts.price', factor='parts.factor',
        parameters="['summer_first_month']", rule="'Res. 31/2020 Anexo I §2'"
    ) }}
from {{ ref('power_parts') }} as parts
left join {{ ref('regulated_units') }} as units on parts.unit = units.unit
where parts.evaluation <> 'month'
