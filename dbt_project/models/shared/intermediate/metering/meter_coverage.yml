models:
  - name: meter_coverage
    description: >-
      One row per channel of a main meter and span of its service: whose energy it measures and at which node, the part
      of the month that the span covers, and how many of those quarter hours it sent (in place of Anexo 24). A channel
      has several rows when its party, direction, multiplier or node changes, so join readings to it by time as well.
