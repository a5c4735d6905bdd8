using Google.OrTools.Sat;

namespace EpiReports.Documents.Tests.Disclosure;

/// <summary>
/// A reader with an integer-programming solver, who knows every shown count, every sum, and that a hidden count is at least 1.
/// It shares no code with the protection. The true counts serve only to judge what it finds.
/// </summary>
internal sealed class Intruder
{
    private const long Largest = 1_000_000;

    private readonly CpModel model = new();
    private readonly Dictionary<CountKey, long?> truth;
    private readonly Dictionary<CountKey, IntVar> counts = [];
    private readonly List<Secret> secrets = [];
    private readonly int hideBelow;

    public Intruder(Dictionary<CountKey, long?> published, Dictionary<CountKey, long?> truth, int hideBelow)
    {
        this.truth = truth;
        this.hideBelow = hideBelow;
        foreach (var (key, value) in published)
        {
            counts[key] = model.NewIntVar(value ?? 1, value ?? Largest, "");
            Covet(key.ToString(), counts[key], truth[key].GetValueOrDefault());
        }
    }

    public IEnumerable<CountKey> Keys => counts.Keys;

    public IntVar this[CountKey key] => counts[key];

    public bool Sees(CountKey key) => counts.ContainsKey(key);

    /// <summary>A count that is never printed.</summary>
    public IntVar Unseen() => model.NewIntVar(0, Largest, "");

    public void KnowsSum(LinearExpr total, IEnumerable<LinearExpr> parts) => model.Add(total == LinearExpr.Sum(parts));

    /// <summary>The difference of two counts is a count of people too, of at least so many.</summary>
    public void KnowsDifference(CountKey whole, CountKey part, int least)
    {
        model.Add(counts[whole] - counts[part] >= least);
        Covet($"{whole} less {part.Measure}", counts[whole] - counts[part], (truth[whole] - truth[part]).GetValueOrDefault());
    }

    /// <summary>The small counts that have only one possible value.</summary>
    public List<string> Leaks()
    {
        var solver = new CpSolver { StringParameters = "num_workers:1 cp_model_probing_level:0 symmetry_level:0" };
        Assert.Equal(CpSolverStatus.Optimal, solver.Solve(model));

        List<Secret> open = [.. secrets.Where(secret => solver.Value(secret.Count) == secret.Truth)];
        while (open.Count > 0)
        {
            model.AddBoolOr(open.Select(secret => secret.Differs));
            if (solver.Solve(model) == CpSolverStatus.Infeasible)
            {
                break;
            }

            open.RemoveAll(secret => solver.Value(secret.Count) != secret.Truth);
        }

        return [.. open.Select(secret => $"{secret.Name} = {secret.Truth}")];
    }

    private void Covet(string name, LinearExpr count, long value)
    {
        if (value > 0 && value < hideBelow)
        {
            BoolVar differs = model.NewBoolVar("");
            model.Add(count != value).OnlyEnforceIf(differs);
            secrets.Add(new Secret(name, count, value, differs));
        }
    }

    private sealed record Secret(string Name, LinearExpr Count, long Truth, ILiteral Differs);
}
