using System.Text.Json;
using System.Text.Json.Serialization;
using EpiReports.Surveillance.Changes;

namespace EpiReports.Service.Pipeline;

/// <summary>The stored form of a run's changes. Fields may be added; none may be renamed, since old runs keep theirs.</summary>
[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower)]
[JsonSerializable(typeof(ReportChanges))]
internal sealed partial class StoredJson : JsonSerializerContext
{
    public static string? Write(ReportChanges? changes) =>
        changes is null ? null : JsonSerializer.Serialize(changes, Default.ReportChanges);

    public static ReportChanges? ReadChanges(string? json) =>
        json is null ? null : JsonSerializer.Deserialize(json, Default.ReportChanges);
}
