using System.Xml.Linq;
using Dapper;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using Microsoft.AspNetCore.DataProtection.Repositories;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Npgsql;

namespace EpiReports.Service.Web.Access;

/// <summary>Keeps the keys that seal cookies in the store, so that a sign-in at one worker holds at all.</summary>
internal sealed class CookieKeys(NpgsqlDataSource store) : IXmlRepository
{
    public static void AddTo(IServiceCollection services)
    {
        services.AddDataProtection().SetApplicationName("EpiReports");
        services.AddOptions<KeyManagementOptions>()
            .Configure<NpgsqlDataSource>((keys, store) => keys.XmlRepository = new CookieKeys(store));

        // It warns at each new key that keys are stored unencrypted, which the manual says once.
        services.AddLogging(logging => logging.AddFilter(typeof(XmlKeyManager).FullName, LogLevel.Error));

        // Keys are read when first needed. This service would read them at start, when the store may be down.
        services.Remove(services.Single(service =>
            service.ServiceType == typeof(IHostedService)
            && service.ImplementationType?.Assembly == typeof(IKeyManager).Assembly));
    }

    public IReadOnlyCollection<XElement> GetAllElements()
    {
        using NpgsqlConnection connection = store.OpenConnection();
        return [.. connection.Query<string>("SELECT xml FROM epireports.cookie_keys").Select(XElement.Parse)];
    }

    /// <summary>A key that loses to another worker's is dropped; the caller reads the keys again and takes the winner.</summary>
    public void StoreElement(XElement element, string friendlyName)
    {
        using NpgsqlConnection connection = store.OpenConnection();
        connection.Execute(
            "INSERT INTO epireports.cookie_keys (xml) VALUES (@xml) ON CONFLICT DO NOTHING",
            new { xml = element.ToString(SaveOptions.DisableFormatting) });
    }
}
