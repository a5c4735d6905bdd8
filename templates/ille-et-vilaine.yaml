title: The Ille-et-Vilaine study of alcohol and oesophageal cancer
organisation: EpiReports demonstration
design: case-control
reference: low
hide_below: 0 # these counts are already published
queries:
  counts: select age as stratum, alcohol as exposure, cases, controls from demo.ille_et_vilaine
text:
  summary: Cases and controls are grouped by their daily consumption of alcohol, and compared within age.
  data: The counts are from Table 2 of Sato 1990, “Confidence intervals for effect parameters common in cancer epidemiology”.
