using CsCheck;

namespace EpiReports.Statistics.Tests;

/// <summary>An interval that inverts a test ends where the test's statistic is z².</summary>
public class InvertedTestTests
{
    private static readonly Gen<ConfidenceLevel> Levels =
        Gen.OneOf(0.5, 0.9, 0.95, 0.9999).Select(value => new ConfidenceLevel(value));

    private static readonly Gen<int> Cases = Gen.Int[0, 30];

    private static readonly Gen<int> NonCases = Gen.Int[1, 200];

    private static readonly Gen<CohortStratum[]> Strata = Gen
        .Select(Cases, NonCases, Cases, NonCases, (a, b, c, d) => new CohortStratum(a, a + b, c, c + d))
        .Array[1, 5];

    [Fact]
    public void Limits_for_persons_lie_where_their_tests_reach_z_squared() => ForAny((strata, level) =>
    {
        var table = new CohortTable(strata);
        MiettinenNurminenRisks[] measures = [MiettinenNurminen.RiskRatio(table), MiettinenNurminen.RiskDifference(table)];
        foreach (MiettinenNurminenRisks measure in measures)
        {
            AssertAgree(measure.Score(level), measure.ScoreTest, level);
            AssertAgree(measure.EfficientScore(level), measure.EfficientScoreTest, level);
            AssertAgree(measure.LikelihoodRatio(level), measure.LikelihoodRatioTest, level);
        }

        MiettinenNurminenOdds odds = MiettinenNurminen.OddsRatio(table);
        AssertAgree(odds.Score(level), odds.ScoreTest, level);
        AssertAgree(odds.LikelihoodRatio(level), odds.LikelihoodRatioTest, level);
        AssertAgree(Crude.OddsRatio(table).Score(level), MiettinenNurminen.OddsRatio(table.Collapsed()).ScoreTest, level);

        Risk risk = OneGroup.Risk(strata[0].ExposedCases, strata[0].ExposedPersons);
        AssertAgree(risk.Score(level), risk.ScoreTest, level);
        AssertAgree(risk.LikelihoodRatio(level), risk.LikelihoodRatioTest, level);
    });

    [Fact]
    public void Limits_for_rates_lie_where_their_tests_reach_z_squared() => ForAny((strata, level) =>
    {
        PersonTimeTable table = AsPersonTime(strata);

        AssertAgree(MiettinenNurminen.RateRatio(table).Score(level), MiettinenNurminen.RateRatio(table).ScoreTest, level);
        AssertAgree(
            MiettinenNurminen.RateDifference(table).Score(level), MiettinenNurminen.RateDifference(table).ScoreTest, level);
        AssertAgree(Crude.RateRatio(table).Score(level), MiettinenNurminen.RateRatio(table.Collapsed()).ScoreTest, level);
    });

    [Fact]
    public void An_interval_holds_no_effect_exactly_when_its_test_does_not_reject() => ForAny((strata, level) =>
    {
        PersonTimeTable rates = AsPersonTime(strata);
        var risks = new CohortTable(strata);
        void Agree(ChiSquareTest test, Estimate estimate, double noEffect) =>
            Assert.Equal(test.P < 2 * level.Tail, !estimate.Interval.Contains(noEffect));

        Agree(MantelHaenszel.Test(rates), MantelHaenszel.RateRatio(rates).Fieller(level), 1);
        Agree(MantelHaenszel.CorrectedTest(rates), MantelHaenszel.RateRatio(rates).FiellerCorrected(level), 1);
        Agree(MantelHaenszel.Test(rates), MiettinenNurminen.RateDifference(rates).Score(level), 0);
        Agree(MantelHaenszel.Test(risks), MiettinenNurminen.RiskRatio(risks).Score(level), 1);
        Agree(MantelHaenszel.Test(risks), MiettinenNurminen.OddsRatio(risks).Score(level), 1);
        MantelHaenszelOddsRatio odds = MantelHaenszel.OddsRatio(risks);
        Agree(odds.FiellerTest(), odds.Fieller(level), 1);
    });

    [Fact]
    public void A_hundred_thousand_matched_pairs_give_the_ratio_of_the_discordant_ones()
    {
        CaseControlStratum[] kinds = [new(1, 0, 0, 1), new(1, 0, 0, 1), new(0, 1, 1, 0), new(1, 1, 0, 0), new(0, 0, 1, 1)];
        var table = new CaseControlTable([.. Enumerable.Range(0, 100_000).Select(set => kinds[set % kinds.Length])]);

        Near.Relative(2, MantelHaenszel.OddsRatio(table).Value, 1e-12);
        Near.Relative(20_000.0 * 20_000 / 60_000, MantelHaenszel.Test(table).Statistic, 1e-12);

        // The unconditional estimate squares the ratio of matched pairs (Breslow 1981).
        Near.Relative(4, MiettinenNurminen.OddsRatio(table).Score(Near.NinetyFive).Value, 1e-9);
    }

    private static void ForAny(Action<CohortStratum[], ConfidenceLevel> law) =>
        Gen.Select(Strata, Levels).ForAll(1000, example => law(example.Item1, example.Item2));

    private static PersonTimeTable AsPersonTime(CohortStratum[] strata) => new(Array.ConvertAll(
        strata, x => new PersonTimeStratum(x.ExposedCases, x.ExposedPersons, x.ReferenceCases, x.ReferencePersons)));

    private static void AssertAgree(Estimate estimate, Func<double, ChiSquareTest> test, ConfidenceLevel level)
    {
        foreach (double? limit in (double?[])[estimate.Lower, estimate.Upper])
        {
            if (limit is double end && end != 0 && double.IsFinite(end))
            {
                Near.Relative(level.Z * level.Z, test(end).Statistic, 1e-8);
            }
        }
    }
}
