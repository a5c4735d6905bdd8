# Stops unless EpiReports and R gave the same numbers.
# Usage: Rscript agree.R A|B|C OURS.csv THEIRS.csv
suppressPackageStartupMessages(library(data.table))
args <- commandArgs(TRUE)
ours <- fread(args[2])
theirs <- fread(args[3])

agree <- function(what, got, want, tolerance) {
  stopifnot(length(got) == length(want), length(got) > 0)
  worst <- max(abs(got - want) / pmax(abs(want), 1e-300))
  if (!isTRUE(worst <= tolerance)) stop(sprintf("%s differ by %.2g", what, worst))
  cat(sprintf("  %s: %d agree within %.1e\n", what, length(got), worst))
}

if (args[1] == "A") {
  agree("total person-years and cases", c(sum(ours$person_years), sum(ours$cases)), c(sum(theirs$person_years), sum(theirs$cases)), 1e-9)
  # pyears turns age every 365.25 days and we on the birthday, so cells differ by up to a day for each person.
  agree("total expected", sum(ours$expected), sum(theirs$expected), 1e-4)
  both <- merge(ours, theirs[person_years > sum(person_years) / 25000], by = c("sex", "exposure", "age", "period"))
  agree("cells with over 1/25,000 of the time", both$person_years.x, both$person_years.y, 2e-3)
}

if (args[1] == "B") {
  paired <- function(id) {
    rows <- ours[measure == id & is.na(year), .(area = group, site = outcome, sex, estimate, lower, upper)]
    merge(rows, theirs, by = c("area", "site", "sex"), all.y = TRUE)
  }
  with(paired("cases"), agree("observed cases", estimate, observed, 0))
  with(paired("expected"), agree("expected cases", estimate, expected, 1e-9))
  with(paired("smr"), agree("SIRs and limits", c(estimate, lower, upper), c(sir, sir_lower, sir_upper), 1e-9))
  with(paired("standardized-rate"), agree("standardised rates and limits", c(estimate, lower, upper), c(asr, asr_lower, asr_upper), 1e-9))
}

if (args[1] == "C") {
  both <- merge(ours[method == "robins-breslow-greenland"], theirs, by = "analysis", all.y = TRUE)
  with(both, agree("odds ratios and limits", c(estimate.x, lower.x, upper.x), c(estimate.y, lower.y, upper.y), 1e-9))
}
