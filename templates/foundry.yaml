title: Lung cancer deaths among foundry workers
organisation: EpiReports demonstration (invented data)
design: person-time
event: mortality
reference: low
levels: [low, medium, high]
age_breaks: [20, 55, 70]
period_breaks: [1960, 1995]
since_entry_breaks: [0, 10, 20, 30, 40]
adjust_for: [sex]
queries:
  people: |
    select born as birth, hired as entry, last_seen as exit, (status = 'died of lung cancer')::int as event,
           dust as exposure, sex
    from demo.foundry_workers
  reference_rates: select sex, age, period, deaths_per_100000 / 100000 as rate from demo.national_lung_rates
text:
  summary: Workers hired from 1960 to 1984 are grouped by the dust in their first job, and followed to the end of 2021.
  data: The workers and the national rates are **invented**.
