# A cohort of people with dates, such as a workforce. Their follow-up is split into person-years.
title: Deaths in the workforce
design: person-time
event: mortality # or incidence

# The level that the others are compared with. Leave it out if the query has no exposure column.
reference: low
levels: [low, medium, high]

# The last break opens a band without end. Time before the first is left out, and reported.
age_breaks: [15, 45, 55, 65, 75]
period_breaks: [1970, 1990, 2010]
since_entry_breaks: [0, 10, 20]
# Levels are compared within age, period and these columns.
adjust_for: [sex]

queries:
  # One row a person. birth, entry and exit are dates, or else all decimal years; event is 0 or 1.
  people: |
    select born as birth, hired as entry, least(died, @as_of) as exit,
           coalesce(died <= @as_of, false)::int as event, exposure, sex
    from data.workers
  # Optional: outside rates for one person-year, which give expected deaths and SMRs.
  # Columns besides age, period and rate are matched with the people's.
  reference_rates: |
    select sex, age, period, deaths_per_100000 / 100000.0 as rate
    from data.national_rates

# Counts from 1 to 4 are withheld. Use 0 for an edition that stays in the office.
hide_below: 5
