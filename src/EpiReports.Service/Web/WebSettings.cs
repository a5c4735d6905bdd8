using System.Net;
using EpiReports.Service.Configuration;
using EpiReports.Service.Web.Access;
using EpiReports.Surveillance;
using Microsoft.AspNetCore.Http;

namespace EpiReports.Service.Web;

/// <summary>Where the site listens and who may use it. Only a safe combination can be made.</summary>
public sealed class WebSettings
{
    public const string DefaultUrls = "http://127.0.0.1:8080";

    private const string SignInVariable = "EPIREPORTS_SIGN_IN";
    private const string PublicUrlVariable = "EPIREPORTS_PUBLIC_URL";

    /// <param name="urls">The addresses to listen on, separated by semicolons.</param>
    /// <param name="variable">Gives a variable's value, or null.</param>
    internal WebSettings(string urls, Func<string, string?> variable)
    {
        Urls = urls.Split(';', StringSplitOptions.TrimEntries);
        OpenId = OpenIdSettings.Read(variable);
        RequiresSignIn = AsksForTokens(variable(SignInVariable)) || OpenId is not null;
        PublicUrl = variable(PublicUrlVariable) is { } text ? SecureUrl(PublicUrlVariable, text) : null;
        RefuseOpenAccess();
    }

    internal string[] Urls { get; }

    internal bool RequiresSignIn { get; }

    /// <summary>Null where only tokens are taken, or nobody signs in.</summary>
    internal OpenIdSettings? OpenId { get; }

    /// <summary>The address that people type, where a proxy stands in front.</summary>
    internal Uri? PublicUrl { get; }

    /// <exception cref="BadInputException">A setting is wrong, or the site would be open to other machines.</exception>
    public static WebSettings FromEnvironment(string urls) => new(urls, Variable.Text);

    internal static bool IsLoopback(string host) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
        || (IPAddress.TryParse(host, out IPAddress? address) && IPAddress.IsLoopback(address));

    /// <summary>An address to which cookies or secrets may be sent: https, or http within this machine.</summary>
    internal static Uri SecureUrl(string place, string text) =>
        Uri.TryCreate(text, UriKind.Absolute, out Uri? url)
        && (url.Scheme == Uri.UriSchemeHttps || (url.Scheme == Uri.UriSchemeHttp && IsLoopback(url.Host)))
            ? url
            : throw new BadInputException(place, "This must be a whole address that starts with https://.");

    private static bool AsksForTokens(string? value) => value switch
    {
        null => false,
        "tokens" => true,
        _ => throw new BadInputException(
            SignInVariable, $"'{value}' is not known. Write 'tokens', or set {OpenIdSettings.AuthorityVariable} for people."),
    };

    private static string HostOf(string url)
    {
        // Kestrel reads * and + as every address, and Uri reads neither.
        string plain = url.Replace("//*", "//0.0.0.0").Replace("//+", "//0.0.0.0");
        return Uri.TryCreate(plain, UriKind.Absolute, out Uri? parsed) && parsed is { Scheme: "http", PathAndQuery: "/" }
            ? BindingAddress.Parse(url).Host
            : throw new BadInputException("--urls", $"'{url}' is not an address like {DefaultUrls}. For https, use a proxy.");
    }

    private void RefuseOpenAccess()
    {
        const string Cure = $"Set {OpenIdSettings.AuthorityVariable} for OpenID Connect, or {SignInVariable}=tokens.";
        string[] reachable = [.. Urls.Where(url => !IsLoopback(HostOf(url)))];
        if (RequiresSignIn)
        {
            return;
        }

        if (reachable.Length > 0)
        {
            throw new BadInputException(
                "--urls", $"{reachable[0]} can be reached from other machines, and sign-in is not configured. {Cure}");
        }

        if (PublicUrl is not null)
        {
            throw new BadInputException(
                PublicUrlVariable, $"A proxy would open the site to other machines, and sign-in is not configured. {Cure}");
        }
    }
}
