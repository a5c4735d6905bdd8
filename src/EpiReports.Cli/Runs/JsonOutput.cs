using System.Text.Json;
using System.Text.Json.Serialization;
using EpiReports.Service.Pipeline;

namespace EpiReports.Cli.Runs;

/// <summary>What <c>--format json</c> prints for runs.</summary>
[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower, WriteIndented = true, NewLine = "\n")]
[JsonSerializable(typeof(RunJson))]
[JsonSerializable(typeof(List<RunJson>))]
[JsonSerializable(typeof(Regeneration))]
[JsonSerializable(typeof(RunDifference))]
internal sealed partial class JsonOutput : JsonSerializerContext
{
    public static void Print<T>(T value)
        where T : notnull => Console.WriteLine(JsonSerializer.Serialize(value, typeof(T), Default));
}
