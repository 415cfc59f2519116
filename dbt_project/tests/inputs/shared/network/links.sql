{{ config(tags=['month', 'season'], meta={'row_by_row': true}) }}
select
    links.file,
    links.line,
    if(
        links.from_area = links.to_area,
        format($$This links {} to itself.$$, links.from_area),
        format($$Line {} already links {} and {}.$$, other.line, links.from_area, links.to_area)
    ) as cause,
    $$Give each pair of areas one row, with its limits both ways.$$ as remedy
from {{ source('inputs', 'links') }} as links
inner join {{ source('inputs', 'links') }} as other
    on links.from_area = other.to_area and links.to_area = other.from_area and links.line >= other.line
