# A cohort whose cases and person-years are already counted.
title: Disease rates by exposure
design: person-time
event: incidence # or mortality

# The level that the others are compared with, as the query spells it.
reference: unexposed
# With three or more levels, their rising order adds a test for trend.
# levels: [unexposed, low, high]

queries:
  # Rows with the same stratum and exposure are summed. Add a column named outcome for one analysis of each.
  counts: |
    select age_group as stratum, exposure, cases, person_years
    from data.cohort_counts

# Counts from 1 to 4 are withheld. Use 0 for an edition that stays in the office.
hide_below: 5
# schedule: { cron: "30 2 * * *", time_zone: Europe/London }
