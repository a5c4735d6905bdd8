# Rates, ratios and trends from a registry's cases and its population.
# Change the two queries to suit your tables, then try it with: epireports check registry
title: Cancer incidence by area
design: registry
queries:
  # One row a case, or add a column "cases" for counts. Only age and year are required.
  cases: |
    select area, site as outcome, sex, age_at_diagnosis as age, extract(year from diagnosed_on) as year
    from tumours
    where diagnosed_on <= @as_of
  # An age is a label such as 0-4 or 85+, or a number that starts a band.
  population: select area, sex, age, year, residents as person_years from population

# schedule: { cron: "30 2 * * *", time_zone: Europe/Berlin }   # without it, the report runs on demand only
# years: { last: 5 }            # the window of the main tables; trends use all years
# complete_through: 2024        # later years are provisional
# standard: europe-2013         # world-1960 unless you say
# hide_below: 5                 # counts from 1 to 4 are withheld; 0 shows all
# split: true                   # one more PDF for each area
# outcomes:
#   Prostate: { sex: M }        # only one sex is at risk
#   Skin: { in_total: false }   # shown, but not in the total
# deliver:
#   folder: ../published
