{{ capacity_concept('consumer_toll', 80) }}
