title: Smoking and bladder cancer among men in eastern Massachusetts
organisation: EpiReports demonstration
design: case-control
reference: nonsmoker
hide_below: 0 # these counts are already published
queries:
  # With the cases and person-years of the whole population, a case-control study also gives rates and risks.
  counts: |
    select age as stratum, smoking as exposure, interviews.cases, controls,
           source.cases as source_cases, source.person_years as source_person_years, 5 as width
    from demo.bladder_interviews as interviews
    join demo.bladder_source as source using (age)
text:
  summary: Cases and controls aged 50 to 79 are compared within five-year age bands.
  data: >
    The study is that of Cole and others. The counts are from Table 1 of Miettinen, American Journal of
    Epidemiology 1976;103:226-236, with 35 smoking cases at ages 55 to 59 where 36 is misprinted.
