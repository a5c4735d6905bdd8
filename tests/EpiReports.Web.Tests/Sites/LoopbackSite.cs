namespace EpiReports.Web.Tests.Sites;

/// <summary>The default: one worker on loopback, with no sign-in.</summary>
public sealed class LoopbackSite : Site
{
    public string Url(string path = "") => new Uri(Workers[0].Http.BaseAddress!, path).AbsoluteUri;

    protected override async Task<HttpClient> StartAsync()
    {
        Workers.Add(await WorkerProcess.StartAsync(ProgramWith([])));
        return NewClient();
    }
}

[CollectionDefinition]
public sealed class OnLoopback : ICollectionFixture<LoopbackSite>;
