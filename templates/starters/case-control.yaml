# Cases and controls, compared within strata or matched sets.
title: Exposure among cases and controls
design: case-control

# The level that the others are compared with, as the query spells it.
reference: unexposed

queries:
  # In a matched study the stratum is the matched set. Rows with the same stratum and exposure are summed.
  # For rates and risks by exposure, add the population's source_cases and source_person_years, and
  # the stratum's width in years.
  counts: |
    select age_group as stratum, exposure, is_case::int as cases, 1 - is_case::int as controls
    from data.participants

# Counts from 1 to 4 are withheld. Use 0 for an edition that stays in the office.
hide_below: 5
