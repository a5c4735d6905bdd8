# The demonstration's registry. Its districts, people and figures are invented (db/demo/registry.sql).
title: Cancer incidence by district
organisation: Demonstration Cancer Registry (invented data)
design: registry
schedule: { cron: "30 2 * * *", time_zone: Europe/London }
compare_by: district
years: { last: 5 }
complete_through: 2024
standard: europe-2013
split: true
outcomes:
  Breast: { sex: Women }
  Cervix: { sex: Women }
  Prostate: { sex: Men }
  Testis: { sex: Men }
text:
  data: All districts, people and figures in this report are **invented**, to show what a report looks like.
queries:
  cases: |
    select district, site as outcome, sex, age_at_diagnosis as age, extract(year from diagnosed_on) as year
    from demo.tumours
    where registered_on <= @as_of
  population: select district, sex, age, year, residents as person_years from demo.population
