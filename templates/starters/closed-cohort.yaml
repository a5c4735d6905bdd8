# A fixed group of people, all followed for the same time, such as the guests at a meal.
title: Risk of illness by exposure
design: closed-cohort

# The level that the others are compared with, as the query spells it.
reference: unexposed

queries:
  # total counts everyone, ill or not. Rows with the same stratum and exposure are summed,
  # so a table with one row a person needs only 1 as total.
  counts: |
    select age_group as stratum, exposure, ill::int as cases, 1 as total
    from data.guests

# Counts from 1 to 4 are withheld, of the well as of the ill. Use 0 for an edition that stays in the office.
hide_below: 5
