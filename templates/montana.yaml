title: Arsenic and respiratory cancer deaths among Montana smelter workers
organisation: EpiReports demonstration
design: person-time
event: mortality
reference: low
hide_below: 0 # these counts are already published
queries:
  counts: |
    select age || '/' || period as stratum, arsenic as exposure, deaths as cases, person_years
    from demo.montana
text:
  summary: Workers are grouped by their exposure to arsenic, and compared within age and calendar period.
  data: The counts are from Table 3 of Sato 1990, “Confidence intervals for effect parameters common in cancer epidemiology”.
