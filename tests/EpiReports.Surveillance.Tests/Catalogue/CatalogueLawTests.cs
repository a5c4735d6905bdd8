using CsCheck;
using EpiReports.Statistics;
using EpiReports.Surveillance.Catalogue;
using EpiReports.Surveillance.Definitions;

namespace EpiReports.Surveillance.Tests.Catalogue;

/// <summary>Laws that every measure and method of the catalogue must keep.</summary>
public class CatalogueLawTests
{
    private const int Examples = 300;

    private static Gen<RandomTable> OfTwoLevels => RandomTable.Ordinary.Where(table => table.LevelCount == 2);

    private static Gen<RandomTable> WithPersonTime =>
        RandomTable.Ordinary.Where(table => table.Design is Design.PersonTime or Design.Registry);

    [Fact]
    public void Swapping_the_groups_inverts_a_ratio_and_negates_a_difference() => OfTwoLevels.ForAll(Examples, table =>
    {
        var swapped = (table with { Reference = "level 1" }).Compute();
        var compared = table.Compute().Values.Where(row => row.Exposure == "level 1" && IsSymmetric(row, table.Design));
        foreach (CatalogueRow row in compared)
        {
            // Within a cohort, the SRR is the SMR seen from the other side.
            string measure = row.Measure == "srr" && table.Design != Design.Registry ? "smr" : row.Measure;
            if (swapped.GetValueOrDefault((measure, row.Method, "level 0", row.Stratum)) is { Estimate: Estimate other })
            {
                double? Mirror(double? x) => row.Measure.EndsWith("-difference", StringComparison.Ordinal) ? -x : 1 / x;

                AssertSame(row, [Mirror(other.Value), Mirror(other.Upper), Mirror(other.Lower), null]);
            }
        }
    });

    [Fact]
    public void The_order_of_strata_does_not_matter() => RandomTable.Ordinary.ForAll(Examples, table =>
    {
        var reordered =
            (table with { Rows = [.. table.Rows.OrderByDescending(row => row.Stratum, StringComparer.Ordinal)] }).Compute();
        foreach (var (key, row) in table.Compute())
        {
            AssertSame(row, NumbersOf(reordered[key]));
        }
    });

    [Fact]
    public void Scaling_person_time_leaves_ratios_fractions_and_tests_alone() => WithPersonTime.ForAll(Examples, table =>
    {
        var inDays = (table with { Rows = [.. table.Rows.Select(row => row with { Size = row.Size * 365.25 })] }).Compute();
        foreach (var (key, row) in table.Compute().Where(pair => HasNoUnit(pair.Value, table.Design)))
        {
            AssertSame(row, NumbersOf(inDays[key]));
        }
    });

    [Fact]
    public void A_higher_confidence_gives_a_wider_interval() => RandomTable.Ordinary.ForAll(Examples, table =>
    {
        var wider = table.Compute(0.99);
        foreach (var (key, row) in table.Compute(0.9))
        {
            if (row.Estimate is { Lower: double lower, Upper: double upper })
            {
                Interval outer = wider[key].Estimate!.Value.Interval;
                Assert.True(outer.Lower <= lower + 1e-12 && outer.Upper >= upper - 1e-12, $"{row} is not within {outer}");
            }
        }
    });

    [Theory]
    [InlineData(0.5)]
    [InlineData(0.9999)]
    public void Any_counts_give_ordered_limits_or_a_reason(double confidence) => RandomTable.Extreme.ForAll(Examples, table =>
    {
        foreach (CatalogueRow row in table.Compute(confidence).Values)
        {
            if (row.Estimate is { } estimate)
            {
                Assert.Equal(estimate is { Value: null } or { Lower: null }, estimate.Reason != UndefinedReason.None);
                Assert.False(estimate.Lower > estimate.Upper + (1e-12 * Math.Abs(estimate.Upper ?? 0)), $"{row}");
            }
            else
            {
                Assert.True(row.Test is { IsDefined: false } or { Statistic: >= 0, P: >= 0 and <= 1 }, $"{row}");
            }
        }
    });

    private static bool IsRatio(CatalogueRow row) =>
        row.Measure == "srr" || row.Measure.EndsWith("-ratio", StringComparison.Ordinal);

    /// <summary>
    /// A cohort's standardized measures take their weights from the exposed, so they change with the reference.
    /// </summary>
    private static bool IsSymmetric(CatalogueRow row, Design design) =>
        (IsRatio(row) || row.Measure.EndsWith("-difference", StringComparison.Ordinal))
        && !row.Measure.StartsWith("standardized-", StringComparison.Ordinal)
        && (design, row.Measure, row.Method) != (Design.PersonTime, "srr", "wald");

    private static bool HasNoUnit(CatalogueRow row, Design design) =>
        IsRatio(row) || row.Test is not null || row.Measure.EndsWith("-fraction", StringComparison.Ordinal)
        || (row.Measure == "smr" && design != Design.Registry);

    private static double?[] NumbersOf(CatalogueRow row) =>
        [row.Estimate?.Value, row.Estimate?.Lower, row.Estimate?.Upper, row.Test?.Statistic];

    private static void AssertSame(CatalogueRow row, double?[] expected)
    {
        foreach (var (actual, wanted) in NumbersOf(row).Zip(expected))
        {
            bool same = actual == wanted || Math.Abs(actual - wanted ?? double.NaN) <= 1e-11 + (1e-7 * Math.Abs(actual ?? 0));
            Assert.True(same, $"{row} has {actual} where {wanted} was expected");
        }
    }
}
