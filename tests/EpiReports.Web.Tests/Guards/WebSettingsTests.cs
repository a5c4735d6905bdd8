using EpiReports.Service.Web;
using EpiReports.Surveillance;

namespace EpiReports.Web.Tests.Guards;

/// <summary>Settings are only read here: nothing listens, and no address is called.</summary>
public sealed class WebSettingsTests
{
    [Theory]
    [InlineData("http://127.0.0.1:8080")]
    [InlineData("http://localhost:8080/")]
    [InlineData("http://[::1]:8080; http://127.0.0.2:8081")]
    public void Loopback_needs_no_sign_in(string urls) => Assert.False(Read(urls).RequiresSignIn);

    [Theory]
    [InlineData("http://0.0.0.0:8080")]
    [InlineData("http://*:8080")]
    [InlineData("http://+:8080")]
    [InlineData("http://[::]:8080")]
    [InlineData("http://reports.example:8080")]
    [InlineData("http://127.0.0.1:8080;http://192.0.2.1:8080")]
    public void Anything_else_does(string urls)
    {
        Assert.Contains("sign-in is not configured", Assert.Throws<BadInputException>(() => Read(urls)).Problem);
        Assert.True(Read(urls, "SIGN_IN=tokens").RequiresSignIn);
        Assert.True(Read(urls, "OIDC_AUTHORITY=https://login.example", "OIDC_CLIENT_ID=reports").RequiresSignIn);
    }

    [Theory]
    [InlineData("")]
    [InlineData("8080")]
    [InlineData("localhost:8080")]
    [InlineData("https://localhost:8080")]
    [InlineData("http://localhost:80800")]
    [InlineData("http://localhost:8080/reports")]
    public void A_bad_address_is_refused(string urls) =>
        Assert.Contains("not an address like", Assert.Throws<BadInputException>(() => Read(urls)).Problem);

    [Theory]
    [InlineData("PUBLIC_URL", "PUBLIC_URL=https://reports.example")]
    [InlineData("PUBLIC_URL", "PUBLIC_URL=http://reports.example", "SIGN_IN=tokens")]
    [InlineData("SIGN_IN", "SIGN_IN=off")]
    [InlineData("OIDC_CLIENT_ID", "OIDC_AUTHORITY=https://login.example")]
    [InlineData("OIDC_AUTHORITY", "OIDC_CLIENT_ID=reports")]
    [InlineData("OIDC_AUTHORITY", "OIDC_AUTHORITY=http://login.example", "OIDC_CLIENT_ID=reports")]
    public void An_unsafe_or_half_made_setting_is_named(string named, params string[] settings)
    {
        var refusal = Assert.Throws<BadInputException>(() => Read(WebSettings.DefaultUrls, settings));

        Assert.Equal($"EPIREPORTS_{named}", refusal.Place);
    }

    private static WebSettings Read(string urls, params string[] settings)
    {
        var variables = settings.Select(setting => setting.Split('=')).ToDictionary(pair => pair[0], pair => pair[1]);
        return new WebSettings(urls, name => variables.GetValueOrDefault(name.Replace("EPIREPORTS_", "")));
    }
}
