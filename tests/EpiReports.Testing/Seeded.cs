using CsCheck;

namespace EpiReports.Testing;

/// <summary>Checks a law on the same random cases in every run. CsCheck's own seed fixes only the first case.</summary>
public static class Seeded
{
    public static void ForAll<T>(this Gen<T> generator, int count, Action<T> law)
    {
        var random = new PCG(stream: 1, seed: 1976);
        for (int i = 0; i < count; i++)
        {
            T example = generator.Generate(random, min: null, out _);
            try
            {
                law(example);
            }
            catch (Exception fault)
            {
                Assert.Fail($"The law fails for {Check.Print(example)}\n{fault}");
            }
        }
    }
}
