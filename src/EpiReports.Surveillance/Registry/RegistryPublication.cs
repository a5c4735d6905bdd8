using EpiReports.Surveillance.Definitions;

namespace EpiReports.Surveillance.Registry;

internal static class RegistryPublication
{
    public static PublishedRegistry Publish(RegistryDefinition definition, RegistrySnapshot snapshot) =>
        throw new NotSupportedException("Registry reports are not built yet.");
}
